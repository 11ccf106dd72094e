/** For A4 paper first; on a screen the report is a sheet of the same width. */
export const STYLE = `
@page {
  size: A4;
  margin: 17mm 18mm 19mm;
  @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; color: #555; }
}
html { font: 9.5pt/1.45 system-ui, "Segoe UI", Roboto, Helvetica, Arial, sans-serif; color: #1b1f23; background: #fff; print-color-adjust: exact; }
body { margin: 0; overflow-wrap: break-word; }
@media screen {
  html { font-size: 15px; }
  body { max-width: 52rem; margin: 2rem auto; padding: 0 1rem; }
  figure { overflow-x: auto; }
}
h1 { font-size: 1.8rem; line-height: 1.2; margin: 0.2rem 0 0.7rem; }
h1.long { font-size: 1.3rem; line-height: 1.3; }
h2 { font-size: 1.25rem; margin: 1.5rem 0 0.5rem; padding-bottom: 0.15rem; border-bottom: 1.5px solid #0072b2; }
h3 { font-size: 1.05rem; margin: 1.1rem 0 0.3rem; }
h2, h3, figcaption, .lead { break-after: avoid; }
p, ul { margin: 0.45rem 0; orphans: 2; widows: 2; }
code, pre { font: 0.92em ui-monospace, Consolas, "DejaVu Sans Mono", monospace; }
pre { white-space: pre-wrap; margin: 0.45rem 0; }
small { display: block; font-size: 0.88rem; }
small, .muted, .how, .note { color: #4d565f; }
.brief { background: #eef5fa; border-radius: 4px; padding: 0.3rem 0.8rem; margin: 0.8rem 0; }
.row { orphans: 1; widows: 1; }
.how { font-size: 0.88rem; }
.note { font-size: 0.88rem; margin: 0.25rem 0; }
.warning { color: inherit; border-left: 3px solid #e69f00; padding-left: 0.5rem; }
.short, .answer:not(:has(.long)), figcaption, tr { break-inside: avoid; }
figure { margin: 0.7rem 0; max-width: 100%; }
.row figure.short { display: inline-block; vertical-align: top; margin: 0.4rem 1.4rem 0.2rem 0; }
.row figure.short figcaption { width: 0; min-width: max(100%, 17rem); }
img { display: block; max-width: 100%; }
.short img { max-height: 215mm; object-fit: contain; object-position: left top; }
table { border-collapse: collapse; margin: 0.3rem 0 0.6rem; font-size: 0.92rem; font-variant-numeric: tabular-nums; border-block: 1.2px solid; }
th, td { padding: 0.12rem 0.45rem; text-align: left; vertical-align: top; max-width: 26rem; }
thead th { border-bottom: 0.7px solid; vertical-align: bottom; }
tbody th { font-weight: normal; }
tbody th, td.text { overflow-wrap: anywhere; }
.number { text-align: right; }
th.number { width: 1px; }
td.number { white-space: nowrap; }
.best, .best th { background: #eef5fa; font-weight: 600; }
`;
