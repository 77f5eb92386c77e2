// A toolbar that switches views, and a side menu that the Menu key slides in and out.
import { config, Conformant, Layout, Naviframe, type Props, Toolbar, Window } from 'node-efl';
import * as views from './views.js';

const settings: views.Settings = { accent: [51, 153, 255, 255], animations: true, twentyFourHours: true };

config.scale *= 1.25;

const win = new Window({ title: 'Menu tutorial', size: [400, 640] });
const conformant = (win.content = new Conformant(win));
const layout = (conformant.content = new Layout(conformant));
layout.load(new URL('menu.edc', import.meta.url), 'main');

const nav = new Naviframe(layout);
layout.setPartContent('view/main', nav);

function applySettings(): void {
  layout.edje.setColorClass('accent', settings.accent);
  layout.edje.animated = settings.animations;
}

let sideMenuShown = false;

function showSideMenu(shown: boolean): void {
  if (shown !== sideMenuShown) layout.signalEmit(shown ? 'show,sidemenu' : 'hide,sidemenu', 'MenuButton');
  sideMenuShown = shown;
}

type Entry = [text: string, icon: string, view: views.View];

let currentView: views.View | undefined;
const highlighters: (() => void)[] = [];

function show(view: views.View): void {
  showSideMenu(false);
  if (view === currentView) return;
  currentView = view;
  // The naviframe deletes the view before.
  nav.content = view(nav, settings, applySettings);
  highlighters.forEach((highlight) => highlight());
}

function addMenu(part: string, props: Props<Toolbar>, entries: Entry[]): void {
  // A focusable one would light its first item whenever a view that had the focus is deleted.
  const toolbar = new Toolbar(layout, {
    treeFocusable: false,
    selectMode: 'always',
    transverseExpanded: true,
    ...props,
  });
  for (const [text, icon, view] of entries) {
    const item = toolbar.append(text, { icon: views.iconFile(icon), onSelect: () => show(view) });
    highlighters.push(() => {
      if (item.selected !== (view === currentView)) item.selected = !item.selected;
    });
  }
  layout.setPartContent(part, toolbar);
}

addMenu('menu/main', { shrinkMode: 'expand' }, [
  ['Home', 'home', views.homeView],
  ['Calendar', 'calendar', views.calendarView],
  ['Date', 'clock', views.dateView],
  ['Settings', 'settings', views.settingsView],
]);
addMenu('menu/side', { horizontal: false, shrinkMode: 'none', itemAlign: 0, iconSize: 40 }, [
  ['Home', 'home', views.homeView],
  ['Account', 'account', views.accountView],
  ['Friends', 'friends', views.friendsView],
  ['Clock', 'clock', views.dateView],
]);

layout.on('more', () => showSideMenu(!sideMenuShown));
layout.on('back', () => (sideMenuShown ? showSideMenu(false) : win.lower()));
layout.onSignal('mouse,clicked,1', 'shade', () => showSideMenu(false));

show(views.homeView);
win.show();
