/** Where a template takes its JSON. */
export const CONTENT_SLOT = '<script type="application/json" id="content">';
