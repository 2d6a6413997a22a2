import { type JSX, useState } from 'react'
import { saveAsFile, saving } from '../../session/export/saving.ts'
import { type Control, EMBED_CONTROLS } from '../../session/state/display.ts'
import { notify } from '../../session/state/notices.ts'
import { currentLink } from '../../session/storage/address.ts'
import { copyLink, frameFor } from '../../session/storage/sharing.ts'
import { Menu, MenuItem } from '../../ui/controls/Menu.tsx'

function share(what: string, query: string, wrap?: (url: string) => string): void {
  const link = currentLink()
  if (link) void copyLink(what, link, query, wrap)
  else notify('This problem is too large for a link.', { actions: [{ label: 'Save as a file', run: saveAsFile }] })
}

export function ShareMenu(): JSX.Element {
  const [chosen, setChosen] = useState<Control[]>(['verdict', 'mu'])
  const controls = Object.keys(EMBED_CONTROLS) as Control[]
  const query = `?embed=${chosen.join()}`
  const toggle = (control: Control): void =>
    setChosen(controls.filter((other) => chosen.includes(other) !== (other === control)))
  return (
    <Menu label="Share">
      <MenuItem onClick={() => share('link', '')} detail="to what is on screen">
        Copy link
      </MenuItem>
      <h2>Export</h2>
      <MenuItem onClick={() => setTimeout(print)}>Print a handout</MenuItem>
      <MenuItem onClick={() => saving((save) => save.saveLatex())}>Worked solution as LaTeX</MenuItem>
      <MenuItem onClick={() => saving((save) => save.saveCertificate())} detail="for dualscope verify">
        Exact certificate
      </MenuItem>
      <MenuItem onClick={() => saving((save) => save.saveNumpy())}>Data for NumPy</MenuItem>
      <MenuItem onClick={() => saving((save) => save.saveMatlab())}>Data for MATLAB</MenuItem>
      <h2>Embed the views on screen, with</h2>
      {controls.map((control) => (
        <label key={control}>
          <input type="checkbox" checked={chosen.includes(control)} onChange={() => toggle(control)} />{' '}
          {EMBED_CONTROLS[control]}
        </label>
      ))}
      <MenuItem onClick={() => share('embed link', query)}>Copy embed link</MenuItem>
      <MenuItem onClick={() => share('HTML', query, frameFor)}>Copy it as HTML</MenuItem>
    </Menu>
  )
}
