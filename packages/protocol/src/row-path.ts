/** Whether a path may lead through a row of a list. */
export const isRowPath = (path: string): boolean => /\.\d+(\.|$)/.test(path)
