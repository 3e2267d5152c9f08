/** All of Vue as one object, for code that looks its names up. The standalone build replaces this file. */
export * as Vue from 'vue'
