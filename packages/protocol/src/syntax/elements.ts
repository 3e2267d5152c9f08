// Facts about HTML elements that the server's compiler and the browser's plain HTML reader both need.

/** Elements whose content is text with entities, and never tags. */
export const TEXT_ONLY = /^(textarea|title)$/

/** Whether an `<input>` of this type is checked, as opposed to typed in. */
export const isCheckable = (type: unknown): boolean => type === 'checkbox' || type === 'radio'

/**
 * Attributes that Vue or its directives read from the vnode, so they must be passed as props.
 * Any other is set as a DOM attribute, as the HTML parser would set it. `value` depends on the element.
 */
export const VUE_READS = /^(class|style|key|ref|type|multiple|muted|true-value|false-value)$/
