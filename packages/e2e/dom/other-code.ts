// Stand-ins for the code that shares a page with LiVue, as source for the browser.

/** Each changes the text under an element as one kind of translator or highlighter does. */
export const REWRITERS = `window.rewriters = (() => {
  const texts = (root) => {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT), all = []
    while (walker.nextNode()) if (walker.currentNode.data.trim()) all.push(walker.currentNode)
    return all
  }
  const font = (...content) => { const element = document.createElement('font'); element.append(...content); return element }
  return {
    swap: (root) => texts(root).forEach((text) => text.replaceWith(font(font(text.data)))),
    merge: (root) => { root.normalize(); rewriters.swap(root) },
    wrap: (root) => texts(root).forEach((text) => { const wrapper = font(); text.replaceWith(wrapper); wrapper.append(text) }),
    copy: (root) => texts(root).forEach((text) => text.replaceWith(text.data)),
    normalize: (root) => root.normalize(),
    split: (root) => texts(root).filter(({ length }) => length > 1).forEach((text) => {
      const rest = text.splitText(1), mark = font()
      rest.replaceWith(mark)
      mark.append(rest)
    }),
  }
})()`

export const REWRITER_NAMES = ['swap', 'merge', 'wrap', 'copy', 'normalize', 'split']
