import { type JSX, useState } from 'react'
import { Menu, MenuItem } from '../../controls/Menu.tsx'
import { saveCertificate, saveLatex, saveMatlab, saveNumpy } from '../../export/save.ts'
import { type Control, EMBED_CONTROLS } from '../../state/display.ts'
import { notify } from '../../state/notices.ts'
import { currentLink } from '../../storage/address.ts'
import { saveFile } from '../files.ts'

/** Copies text made from a link to what is on screen, or offers a file if the problem is too large for one. */
async function copyLink(what: string, query: string, wrap: (url: string) => string = (url) => url): Promise<void> {
  const link = currentLink()
  if (!link) {
    return void notify('This problem is too large for a link.', {
      actions: [{ label: 'Save as a file', run: saveFile }],
    })
  }
  const text = wrap(new URL(`${location.pathname}${query}#${link}`, location.href).href)
  try {
    await navigator.clipboard.writeText(text)
    notify(`The ${what} is copied.`)
  } catch {
    notify(`The browser does not allow copying. Select the ${what} here: ${text}`, { isError: true })
  }
}

function frameFor(url: string): string {
  return `<iframe src="${url.replaceAll('&', '&amp;')}" title="Dualscope" width="100%" height="600" style="border: 0"></iframe>`
}

export function ShareMenu(): JSX.Element {
  const [chosen, setChosen] = useState<Control[]>(['verdict', 'mu'])
  const controls = Object.keys(EMBED_CONTROLS) as Control[]
  const query = `?embed=${chosen.join()}`
  const toggle = (control: Control): void =>
    setChosen(controls.filter((other) => chosen.includes(other) !== (other === control)))
  return (
    <Menu label="Share">
      <MenuItem onClick={() => copyLink('link', '')} detail="the problem, μ, the probes and the views">
        Copy link
      </MenuItem>
      <h2>Export</h2>
      <MenuItem onClick={() => setTimeout(print)}>Print a handout</MenuItem>
      <MenuItem onClick={saveLatex}>Worked solution as LaTeX</MenuItem>
      <MenuItem onClick={saveCertificate} detail="for dualscope verify">
        Exact certificate
      </MenuItem>
      <MenuItem onClick={saveNumpy}>Data for NumPy</MenuItem>
      <MenuItem onClick={saveMatlab}>Data for MATLAB</MenuItem>
      <h2>Embed the views on screen, with</h2>
      {controls.map((control) => (
        <label key={control}>
          <input type="checkbox" checked={chosen.includes(control)} onChange={() => toggle(control)} />{' '}
          {EMBED_CONTROLS[control]}
        </label>
      ))}
      <MenuItem onClick={() => copyLink('embed link', query)}>Copy embed link</MenuItem>
      <MenuItem onClick={() => copyLink('HTML', query, frameFor)}>Copy it as HTML</MenuItem>
    </Menu>
  )
}
