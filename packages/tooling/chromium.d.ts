import type { Browser } from '@playwright/test'

export function findChromium(): string | undefined
export function launchChromium(args?: string[]): Promise<Browser>
