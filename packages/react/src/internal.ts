export { localeOf, withZone } from './controller/settings';
export { draftErrors } from './controller/text-draft';
