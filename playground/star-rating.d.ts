import type * as Vue from 'vue'

export function createStarRating(vue: Pick<typeof Vue, 'h'>): Vue.Component
