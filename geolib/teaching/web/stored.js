// An explorer whose frames come from a table that _book.py computed during the build.

async function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
}

function storedExplorer(spec, stage) {
  let states; // unpacked on first use, so that a page opens at once
  async function ask() {
    states ??= unpack(spec.states);
    const { frames, shapes } = await states;
    const index = spec.controls.reduce((sum, { name, positions }) => sum * positions.length + positions.indexOf(view.values[name]), 0);
    view.show({ ...frames[index], shapes: frames[index].shapes.map((shape) => shapes[shape]) });
  }
  const failed = (error) => view.show({ error: `This browser cannot unpack the stored pictures: ${error.message}` });
  const view = new ExplorerView(spec, () => ask().catch(failed), { snap: true, stage });
  if (spec.controls.length) linkToAddress(view);
  return view;
}
