import { createElement, type JSX, memo } from 'react'
import { Typeset } from '../controls/Formula.tsx'
import { Symbols } from '../controls/Text.tsx'
import { liveText, type Scope, texWithNumbers } from '../lessons/conditions.ts'
import { type Block, PLACEHOLDER } from '../lessons/lesson.ts'
import { typesetUntrusted } from '../lessons/tex.ts'
import '../controls/typesetter.ts'

const Untrusted = memo(function Untrusted({ tex, isDisplay }: { tex: string; isDisplay: boolean }): JSX.Element {
  return <Typeset html={typesetUntrusted(tex, isDisplay)} isBlock={isDisplay} />
})

function Piece({ block, scope }: { block: Block; scope: Scope | null }): JSX.Element {
  switch (block.kind) {
    case 'text':
      return <Symbols>{block.text.replace(PLACEHOLDER, '{{$1}}')}</Symbols>
    case 'code':
      return <code translate="no">{block.text.replace(PLACEHOLDER, '{{$1}}')}</code>
    case 'live':
      return (
        <b className="live" translate="no">
          {scope ? liveText(block.text, scope) : '…'}
        </b>
      )
    case 'tex':
    case 'display':
      return (
        <Untrusted
          tex={scope ? texWithNumbers(block.text, scope) : block.text.replace(PLACEHOLDER, '{\\ldots}')}
          isDisplay={block.kind === 'display'}
        />
      )
    case 'element': {
      const { tag, href, start, children } = block
      const link = href && { href, ...(!href.startsWith('#') && { target: '_blank', rel: 'noopener noreferrer' }) }
      return createElement(
        tag,
        { start, ...link },
        children.length ? <Blocks blocks={children} scope={scope} /> : undefined,
      )
    }
  }
}

/** A lesson's prose. Without a scope its live numbers are still on their way. */
export function Blocks({ blocks, scope }: { blocks: Block[]; scope: Scope | null }): JSX.Element[] {
  return blocks.map((block, i) => <Piece key={i} block={block} scope={scope} />)
}
