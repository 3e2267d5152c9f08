export {
  Validate,
  type Messages,
  type Rules,
  type ValidateOptions,
  type ValidationOptions,
} from '../validation/index.js'
export { Css, Js, type OnRequestAsset, type ScriptOptions, type StyleOptions } from '../component-assets.js'
export { Computed, type ComputedOptions } from '../computed/index.js'
export { WithDirtyTracking, type DirtyTracking, type DirtyTrackingOptions } from '../dirty.js'
export { ObservedBy, type Observer } from '../observers.js'
export { Layout, Title, type LayoutDetails, type LayoutFunction, type Slot } from '../pages/attributes.js'
export type { Head } from '../pages/index.js'
export {
  UsePagination,
  type PageSource,
  type Pagination,
  type PaginationOptions,
} from '../pagination/index.js'
export type { LinksOptions, Paginator } from '../pagination/paginator.js'
export type { SessionSettings } from '../session/cookie.js'
export { Session, type SessionOptions } from '../session/index.js'
export { Url, type UrlOptions } from '../url/index.js'
