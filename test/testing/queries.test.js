import { expect } from 'chai';
import { Box, Button, Entry, Label, Naviframe, NaviframeItem, Popup, Toolbar, ToolbarItem } from 'node-efl';
import * as kit from 'node-efl/testing';
import { failureOf, FILL, openScene, pack } from './scene.js';

describe('queries', () => {
  it('match whole texts, patterns and functions, in order', () => {
    const { add } = openScene();
    const [save, saveAs, tag] = ['Save', 'Save as', '<b> & co'].map((text) => add(Button, { text }));
    expect(kit.getByText(' Save ')).to.equal(save);
    expect(kit.getAllByText(/^Save/g)).to.deep.equal([save, saveAs]);
    expect(kit.getByText((text) => text.includes('<b> &'))).to.equal(tag);
    expect(kit.queryByText('Sav')).to.equal(null);
    expect(kit.queryAllByText('Sav')).to.deep.equal([]);
  });

  it('match classes and names', () => {
    class Fancy extends Button {}
    const { add } = openScene();
    const [plain, fancy] = [add(Button, { text: 'A' }), add(Fancy, { text: 'B', name: 'fancy' })];
    expect(kit.getAllByClass(Button)).to.deep.equal([plain, fancy]);
    expect(kit.getByClass(Fancy)).to.equal(fancy);
    expect(kit.getByClass(Button, { text: 'A' })).to.equal(plain);
    expect(kit.getByName('fancy')).to.equal(fancy);
    expect(kit.queryByClass(Button, { text: 'A', name: 'fancy' })).to.equal(null);
  });

  it("find items, titles and a popup's buttons, but no widget's internals", () => {
    const { win, add } = openScene();
    const tab = add(Toolbar).append('Inbox');
    const page = add(Naviframe, FILL).push(null, { title: 'Mail', subtitle: 'Unread' }).item;
    const popup = new Popup(win, { title: 'Sure?', text: 'It goes.', buttons: ['Yes'] });
    popup.show();
    expect(kit.getByText('Inbox')).to.equal(tab).and.equal(kit.getByClass(ToolbarItem));
    expect(kit.getAllByText(/Mail|Unread/)).to.deep.equal([page]);
    expect(kit.getByText('Sure?')).to.equal(popup).and.equal(kit.getByText('It goes.'));
    expect(kit.getAllByClass(Button)).to.deep.equal(popup.buttons);
    expect(kit.queryAllByClass(Label)).to.deep.equal([]);
  });

  it('see only the top page, from the moment that it is pushed', async () => {
    const nav = openScene().add(Naviframe, FILL);
    const [under, top] = ['One', 'Two'].map(
      (title) => nav.push(new Label(nav, { text: 'Same' }), { title }).item,
    );
    expect(kit.getByText('Same')).to.equal(top.content);
    expect(kit.getAllByClass(NaviframeItem, { hidden: true })).to.deep.equal([under, top]);
    await nav.pop();
    expect(await kit.findByText('Same')).to.equal(under.content);
  });

  it('leave out what is hidden, by itself, its container or its window', () => {
    const { win, box, add } = openScene();
    const inner = add(Box);
    const label = pack(inner, Label, { text: 'Hi' });
    for (const object of [label, inner, box, win]) {
      expect(kit.queryByText('Hi')).to.equal(label);
      object.hide();
      expect(kit.queryByText('Hi')).to.equal(null);
      expect(kit.queryByText('Hi', { hidden: true })).to.equal(label);
      object.show();
    }
  });

  it('can be limited to a widget or an item', () => {
    const { add } = openScene();
    const outside = add(Button, { text: 'OK' });
    const nav = add(Naviframe, FILL);
    const page = nav.push(new Button(nav, { text: 'OK' })).item;
    expect(kit.getAllByText('OK')).to.deep.equal([outside, page.content]);
    for (const root of [nav, page]) expect(kit.within(root).getByText('OK')).to.equal(page.content);
  });

  it('print the tree when nothing matches, or too much does', () => {
    const { add } = openScene();
    add(Button, { text: 'OK' });
    add(Label, { text: 'OK' });
    add(Entry, { text: 'Secret', visible: false });
    const tree = '\n\nWindow "Kit"\n  Box\n    Button "OK"\n    Label "OK"\n    Entry "Secret" [hidden]';
    expect(() => kit.getByText('No')).to.throw(`getByText: nothing visible has text 'No'.${tree}`);
    expect(() => kit.getAllByClass(Entry)).to.throw('class Entry. Something hidden has');
    for (const query of [kit.getByText, kit.queryByText])
      expect(() => query('OK')).to.throw(`2 objects have text 'OK': Button "OK", Label "OK"${tree}`);
  });

  it('wait with find, and fail with the tree', async () => {
    const finding = kit.findAllByText('Late');
    const label = openScene().add(Label, { text: 'Late' });
    expect(await finding).to.deep.equal([label]);
    const { message } = await failureOf(kit.findByName('nope', { timeout: 0 }));
    expect(message).to.match(/^findByName timed out after 0 ms: nothing visible has name 'nope'\.\n\nWindow/);
  });

  it('refuse bad arguments', async () => {
    expect(() => kit.getByText('x')).to.throw('There is no window.');
    expect(() => kit.getByText(5)).to.throw(TypeError, 'getByText: the text must be a string, a RegExp or a');
    expect(() => kit.getByClass('Button')).to.throw(TypeError, 'must be a class');
    expect(() => kit.getByName()).to.throw(TypeError);
    expect(() => kit.within({})).to.throw(TypeError);
    expect(await failureOf(kit.findByText('x', { timeout: -1 }))).to.be.instanceOf(RangeError);
  });
});

describe('waitFor', () => {
  it('tries again after a throw, false or null, and gives the first other result', async () => {
    const attempts = [() => expect.fail(), () => false, async () => null, () => 0];
    expect(await kit.waitFor(() => attempts.shift()())).to.equal(0);
  });

  it('fails with the last error, or the condition', async () => {
    const cause = new Error('not yet');
    const error = await failureOf(kit.waitFor(() => Promise.reject(cause), { timeout: 0 }));
    expect(error).to.include({ message: 'waitFor timed out after 0 ms: not yet', cause });
    const { message } = await failureOf(kit.waitFor(() => cause === null, { timeout: 0 }));
    expect(message).to.include('cause === null still gives false');
  });
});
