export { localeOf, withZone } from './controller/settings';
export { draftErrors } from './controller/text-draft';
export { useInstantQuery, useTurnBack } from './form/use-instant-query';
export { pageInPlaceOf } from './controller/last-page';
export { errorsOf } from './controller/source-errors';
export { wordError } from './form/word-error';
