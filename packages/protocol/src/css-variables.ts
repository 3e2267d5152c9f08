/** The directive that sets the custom property of one `v-bind()` in a view's <style>. Its value is a guarded style object. */
export const CSS_VARIABLE = 'livue-css-variable'

/** A bound value as CSS. As in Vue, a missing one is `initial`, so that an outer component's does not show through. */
export const toCssValue = (value: unknown): string =>
  typeof value === 'number' || typeof value === 'string' ? String(value) || ' ' : 'initial'
