/**
 * Puts the body and Execute first, and the reply right below them. The parameters scroll beside the body. On a phone
 * they come before Execute for a file, which needs them, and after the reply for JSON, which has its own fields.
 */
export function styleSheet(jsonParameters: readonly string[]): string {
  const shownWithJson = jsonParameters.map((name) => `[data-param-name="${name}"]`).join(', ');
  return `
.swagger-ui {
  .info, .scheme-container { margin: 16px 0; padding: 0; box-shadow: none; }
  .info .main > .link, .parameter__empty_value_toggle, .response-col_links { display: none; }
  .info .description { max-width: 60rem; }
  .long-text { color: #fff; content-visibility: auto; }
  .responses-table { table-layout: fixed; }
  .responses-table .response-col_status { width: 3rem; }
  .live-response { scroll-margin-top: 4rem; }
  .live-response > div { display: flex; flex-direction: column; }
  .live-response > div > h4, .live-responses-table thead { display: none; }
  .live-responses-table { order: -1; }
  .highlight-code > pre.microlight { padding-bottom: 3rem !important; word-break: normal; overflow-wrap: anywhere; }
  .highlight-code code { word-break: normal !important; }
  .model-box { display: block; overflow-x: auto; }
  .curl-command pre { max-height: 12rem; overflow: auto; }
}
.swagger-ui .opblock-post {
  .opblock-body { display: grid; grid-template-columns: minmax(0, 1fr); }
  .opblock-body > .opblock-section, .responses-wrapper, .responses-inner, .responses-inner > div { display: contents; }
  .opblock-description-wrapper { margin: 0; padding: 4px 20px; }
  .opblock-description-wrapper p { margin: 4px 0; }
  .opblock-body > .opblock-description-wrapper { order: -5; }
  .opblock-section-request-body { order: -4; }
  .opblock-body > .opblock-section > .opblock-section-header, .parameters-container { order: -3; }
  .execute-wrapper, .btn-group, .validation-errors, .loading-container { order: -2; padding: 8px 20px; }
  .live-response { order: -2; padding: 0 20px 12px; }
  .responses-inner > div > h4 { display: none; }
  .responses-inner > .responses-table { width: calc(100% - 40px); margin: 0 20px 20px; }
  .opblock-section-header { flex-wrap: wrap; }
  .examples-select, select, input[type="file"] { max-width: 100%; }
  textarea { min-height: 0; height: 15rem; }
  .parameters-container { max-height: 25rem; overflow: auto; }
  .table-container { padding: 0 20px; }
  .parameters-col_description p { margin: 0 0 4px; font-size: 14px; }
  &:has(.body-param-content-type option[value="application/json"]:checked) {
    tr[data-param-in="query"]:not(${shownWithJson}) { display: none; }
    .opblock-body > .opblock-section > .opblock-section-header, .parameters-container { order: -1; }
  }
  @media (max-width: 40rem) {
    .opblock-description-wrapper, .table-container, .live-response { padding-inline: 8px; }
    .opblock-description-wrapper :is(p, p code) { font-size: 13px; }
    .opblock-description-wrapper p code { padding: 0 2px; }
    .opblock-description-wrapper .table-container { padding: 0; }
    .responses-inner > .responses-table { width: calc(100% - 16px); margin-inline: 8px; }
    table.parameters, .opblock-section-request-body table, .responses-table { thead { display: none; } &, tbody, tr, td { display: block; } }
    .parameters-col_name, .parameters-col_description, td.response-col_description { width: auto; max-width: none; margin: 0; padding: 4px 0 0; }
  }
  @media (min-width: 60rem) {
    .opblock-body { grid-template-columns: minmax(0, 1fr) minmax(0, 1fr); grid-template-rows: auto auto 1fr; }
    .opblock-body > *, .responses-wrapper > *, .responses-inner > *, .live-response { grid-column: 1 / 3; }
    .opblock-section-request-body { grid-area: 2 / 1 / 4; }
    .opblock-body > .opblock-section > .opblock-section-header { grid-area: 2 / 2; }
    .parameters-container { grid-area: 3 / 2; }
  }
}`;
}
