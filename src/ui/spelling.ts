// Which letters are on screen. With the paper's letters, older links and lessons can ask for λ in place of σ.
import { create } from 'zustand'

export const useSpelling = create(() => ({ usesLambda: false, isTextbook: false }))

export const respelled = (text: string): string =>
  useSpelling.getState().usesLambda ? text.replaceAll('σ', 'λ').replaceAll('\\sigma', '\\lambda') : text

export function useRespelled(text: string): string {
  useSpelling()
  return respelled(text)
}
