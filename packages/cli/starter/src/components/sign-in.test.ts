import { testComponent } from 'livue/testing'
import { beforeAll, expect, test } from 'vitest'
import { users } from '../db/users.js'
import { SignIn } from './sign-in.js'
import { SignUp } from './sign-up.js'

const ada = { name: 'Ada', email: 'ada@example.com', password: 'a long password' }

beforeAll(() => users.add(ada))

test('signs in with the right password only', async () => {
  const form = await testComponent(SignIn, { email: 'Ada@example.com' })
  await form.call('signIn', 'a guess')
  expect(form.text()).toContain('The email or the password is wrong.')
  await form.call('signIn', ada.password)
  expect(form.redirect).toBe('/')
})

test('limits the guesses at a password', { timeout: 30_000 }, async () => {
  const form = await testComponent(SignIn, { email: ada.email })
  for (let guess = 1; guess <= 5; guess++) await form.call('signIn', `guess ${guess}`)
  await expect(form.call('signIn', ada.password)).rejects.toMatchObject({ code: 'request.rate-limited' })
})

test('refuses a short password, and an address that is taken', async () => {
  const form = await testComponent(SignUp, { name: 'Ada', email: ada.email })
  await form.call('signUp', 'short')
  expect(form.errors).toEqual({ password: ['Use at least 8 characters.'] })
  await form.call('signUp', 'long enough')
  expect(form.errors).toEqual({ email: ['That address already has an account.'] })
})
