export const fencedBlock = (name, ...lines) => `\`\`\`${name}\n${lines.flat().join('\n')}\n\`\`\`\n`

export const lessonText = (front, ...parts) => `---\n${front}\n---\n\n${parts.flat().join('\n')}`

/** Its minimum is 9 at x = 2, where σ = 1.5. */
export const SQUARE_ON_INTERVAL = 'formula: min (x-5)^2 s.t. x^2 <= 4'

/** One step, `q`, with one question. */
export const oneQuestion = (scene, question, front = 'id: week\ntitle: Week') =>
  lessonText(front, '## Step {#q}', fencedBlock('scene', scene), fencedBlock('question', question))
