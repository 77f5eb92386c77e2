import { expect } from 'chai';
import { Label, Popup } from 'node-efl';
import { settle } from 'node-efl/testing';
import { openScene } from './scene.js';

describe('settle', () => {
  it("waits for a transition after a window's lowest layer has been emptied", async () => {
    const { win, box } = openScene();
    const popup = new Popup(win, { text: 'Going', visible: true });
    await settle();
    box.packEnd(new Label(box, { layer: -1 }));
    void popup.dismiss();
    await settle();
    expect(popup.visible).to.equal(false);
  });
});
