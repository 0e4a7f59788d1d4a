/** In the code font at 12px, which drawings use; Chinese and emoji take about two columns. */
export function textWidth(text: string): number {
  return [...text].reduce((width, character) => width + (character >= "\u2e80" ? 14 : 7.2), 0);
}
