import { readFileSync } from 'node:fs'
import { defineConfig } from 'vitepress'

/** Each section of the index, with the pages in its table. */
const sidebar = readFileSync(new URL('../index.md', import.meta.url), 'utf8')
  .split(/^## /m)
  .slice(1)
  .map((section) => ({
    text: section.split('\n', 1)[0],
    items: [...section.matchAll(/^\| \[(.+?)\]\((.+?)\.md\)/gm)].map(([, text, page]) => ({
      text,
      link: `/${page}`,
    })),
  }))

/** The site holds only this folder, so a link to another part of the repository shows as text. */
function unlinkOutside({ tokens }) {
  for (const block of tokens) {
    let isOutside = false
    block.children &&= block.children.filter((token) => {
      if (token.type === 'link_open') isOutside = token.attrGet('href').startsWith('../')
      return !(isOutside && token.type.startsWith('link_'))
    })
  }
}

export default defineConfig({
  title: 'LiVue',
  description: 'Server-driven Vue 3 components for TypeScript',
  themeConfig: { sidebar, search: { provider: 'local' }, outline: [2, 3] },
  markdown: {
    // The pages are full of Vue's syntax, and all of it is there to be read.
    attrs: { disable: true },
    config(markdown) {
      markdown.core.ruler.push('unlink-outside', unlinkOutside)
      const { rules } = markdown.renderer
      const plain = rules.code_inline
      rules.code_inline = (...args) => plain(...args).replace('<code', '<code v-pre')
    },
  },
})
