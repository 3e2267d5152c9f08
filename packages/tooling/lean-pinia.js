/** Pinia's Devtools code can save files. It is unused in production, but one line of it looks to a bundler as if it had effects. */
export const leanPinia = {
  name: 'lean-pinia',
  transform: {
    filter: { id: /\/pinia\/dist\/pinia\.js$/ },
    handler: (code) => code.replace(/^const saveAs = (.*);$/m, 'const saveAs = /*#__PURE__*/ (() => $1)();'),
  },
}
