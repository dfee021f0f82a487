// What generators call their lists. An address alone never lowers a page: it is weighed with what the page holds.

export const LIST_URL = /\/(?:tags?|categor(?:y|ies)|archives?|authors?|series|topics|page\/?\d+)(?:\/|\.html?$|$)/i;
/** The list for one tag or category. */
export const TERM_URL = /\/(?:tags?|categor(?:y|ies)|series|topics)\/[^/]/i;
export const PAGER_URL = /\/(?:page\/?)?\d{1,3}(?:\/|\.html?)?$/;
/** A pager's later page may also be `index2.html`. */
export const NUMBERED_URL = /\D\d{1,3}(?:\/|\.html?)?$/;
/** An index of names, as at the back of a book, or a map of the site. */
export const INDEX_URL =
  /\/(?:genindex(?:-[^/]+)?|(?:\w+-)?modindex|bookindex|index-all|index-files\/[^/]+|all(?:classes|packages)(?:-index)?|site-?map)(?:\/|\.html?)?$/i;
