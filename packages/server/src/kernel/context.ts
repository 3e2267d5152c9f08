/** Augment this interface to give `this.context` its type. */
export interface Context {}
