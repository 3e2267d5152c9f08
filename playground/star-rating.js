/**
 * An ordinary Vue component that the server and the browser both register. It takes Vue as an
 * argument because the playground has no build step, so the browser cannot import it.
 */
export const createStarRating = ({ h }) => ({
  props: { modelValue: Number, label: String },
  emits: ['update:modelValue'],
  setup(props, { emit }) {
    const star = (count) =>
      h(
        'button',
        {
          type: 'button',
          'aria-label': `${count} of 5`,
          'aria-pressed': count === props.modelValue,
          onClick: () => emit('update:modelValue', count),
        },
        count <= props.modelValue ? '★' : '☆',
      )
    return () =>
      h('div', { class: 'row', role: 'group', 'aria-label': props.label }, [1, 2, 3, 4, 5].map(star))
  },
})
