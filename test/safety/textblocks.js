/** Source that makes `block` and two cursors in it, `from` and `to`. */
export const textblockWith = (format, markup, size, font = 'font=Sans font_size=12') => `
  const block = c.evas_object_textblock_add(win.canvas);
  const style = c.evas_textblock_style_new();
  c.evas_textblock_style_set(style, "DEFAULT='${font} ${format}'");
  c.evas_object_textblock_style_set(block, style);
  block.markup = ${JSON.stringify(markup)};
  block.size = [${size}];
  const [from, to] = [0, 1].map(() => block.createCursor());
  const lineCount = () => {
    let count = 0;
    while (c.evas_object_textblock_line_number_geometry_get(block, count)[0]) count++;
    return count;
  };`;
