/* global exerciseView, progressView */
/* exported keptView */

function keptView(spec, ask) {
  return (spec.kind === "progress" ? progressView : exerciseView)(spec, ask);
}
