// Features add options and methods by augmenting types, and a declaration file keeps only bare imports.
import './features/live/index.js'
import './features/runtime-scripts/index.js'
import './features/flash/index.js'
import './features/reset.js'
import './support/client.js'

export type { FlashMessage } from '../../protocol/src/wire/flash.js'
export { createLiVue } from './create.js'
export { LiVueError, ValidationError } from './errors.js'
export { Action } from './features/action.js'
export { Vue } from './features/browser-code/index.js'
export { Optimistic } from './features/browser-code/optimistic.js'
export { js, type BrowserCode } from './features/browser-code/js.js'
export { Isolate, Json, Renderless } from './features/call-modes.js'
export { Modelable, Reactive } from './features/children/attributes.js'
export { Css, Js, type OnRequestAsset, type ScriptOptions, type StyleOptions } from './features/assets.js'
export { Composable } from './features/composables.js'
export { Computed, type ComputedOptions } from './features/computed/index.js'
export { Confirm, type ConfirmOptions } from './features/confirm.js'
export type { CookieOptions, Cookies } from './features/cookies.js'
export { WithDirtyTracking, type DirtyTracking, type DirtyTrackingOptions } from './features/dirty.js'
export type { DownloadContent, DownloadOptions } from './features/downloads.js'
export { ErrorBoundary, type ErrorBoundaryOptions } from './features/error-boundary.js'
export { On } from './features/events.js'
export type { FileOptions } from './features/temporary-files/index.js'
export type { FileStorage } from './features/temporary-files/storage.js'
export { renderFragment } from './features/fragments/find.js'
export { Fragment } from './features/fragments/index.js'
export type { PatchOptions } from './features/routes/arguments.js'
export type { RouteHandler, RouteInput, RouteOptions } from './features/routes/index.js'
export type { RouteReply } from './features/routes/reply.js'
export { Island } from './features/island.js'
export { Defer, Lazy, type LazyOptions } from './features/lazy.js'
export { Live, Presence, type PresenceMember } from './features/live/attributes.js'
export { ObservedBy, type Observer } from './features/observers.js'
export type { CloseOptions } from './features/shutdown.js'
export {
  Layout,
  Title,
  type LayoutDetails,
  type LayoutFunction,
  type Slot,
} from './features/pages/attributes.js'
export type { Head } from './features/pages/index.js'
export {
  UsePagination,
  type PageSource,
  type Pagination,
  type PaginationOptions,
} from './features/pagination/index.js'
export type { LinksOptions, Paginator } from './features/pagination/paginator.js'
export { RateLimit } from './features/rate-limit.js'
export type { RedirectOptions } from './features/redirect.js'
export type { SessionSettings } from './features/session/cookie.js'
export { Session, type SessionOptions } from './features/session/index.js'
export { Guarded, State, type StateOptions } from './features/state.js'
export type { Store } from './features/store/index.js'
export { memoryStore } from './features/store/memory.js'
export { PiniaStore, type PiniaStoreOptions } from './features/pinia/attribute.js'
export type { StreamOptions } from './features/streaming.js'
export { TabSync, type TabSyncOptions } from './features/tab-sync.js'
export type { Span, Timing } from './features/timing.js'
export { Transition, type TransitionOptions } from './features/transition.js'
export { Upload } from './features/uploads/attribute.js'
export type { UploadOptions } from './features/uploads/rules.js'
export { UploadedFile } from './features/uploads/uploaded-file.js'
export { Url, type UrlOptions } from './features/url/index.js'
export {
  Validate,
  type Messages,
  type Rules,
  type ValidateOptions,
  type ValidationOptions,
} from './features/validation/index.js'
export type { LiVueServer, PageInit } from './kernel/app.js'
export { Attribute } from './kernel/attribute.js'
export { Component, component, type ComponentClass, type PropsOf } from './kernel/component.js'
export type { Context } from './kernel/context.js'
export { defineAttribute } from './kernel/decorator.js'
export type { ErrorPageDetails } from './kernel/document.js'
export type { Limits } from './kernel/limits.js'
export type { ErrorDetails, LiVueOptions } from './kernel/options.js'
export type { StateType } from './kernel/state/types.js'
export { html, unsafeHtml, type View, type ViewOf } from './view/html.js'
