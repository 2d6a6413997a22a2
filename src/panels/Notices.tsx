import type { JSX } from 'react'
import { IconButton } from '../controls/Icon.tsx'
import { dismiss, useNotices } from '../state/notices.ts'

export function Notices(): JSX.Element {
  const notices = useNotices((state) => state.notices)
  return (
    <div className="notices" role="log" aria-label="Notices">
      {notices.map(({ id, text, isError, action }) => (
        <div key={id} className="notice" role={isError ? 'alert' : undefined}>
          <p>{text}</p>
          {action && (
            <button
              onClick={() => {
                dismiss(id)
                action.run()
              }}
            >
              {action.label}
            </button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={() => dismiss(id)} />
        </div>
      ))}
    </div>
  )
}
