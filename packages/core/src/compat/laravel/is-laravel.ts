import type { Component } from '../../kernel/types.js'

/** An `x-data` region has Laravel's dialect too, but no server. */
export const isLaravel = ({ dialect, snapshot }: Component): boolean =>
  dialect.name === 'laravel' && snapshot.value !== ''
