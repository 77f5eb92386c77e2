// A toolbar that switches views, and a side menu that the Menu key slides in and out.
import { Conformant, Layout, Naviframe, Toolbar, Window } from 'node-efl';
import * as views from './views.js';

const settings: views.Settings = { accent: [51, 153, 255, 255], animations: true, twentyFourHours: true };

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

function addMenu(part: string, horizontal: boolean, entries: Entry[]): void {
  const toolbar = new Toolbar(layout, {
    name: part,
    horizontal,
    shrinkMode: 'expand',
    transverseExpanded: true,
  });
  for (const [text, icon, view] of entries) {
    const item = toolbar.append(text, { icon: views.iconFile(icon) });
    toolbar.on('clicked', (clicked) => clicked === item && show(view));
    highlighters.push(() => (item.selected = view === currentView));
  }
  layout.setPartContent(part, toolbar);
}

addMenu('menu/main', true, [
  ['Home', 'home', views.homeView],
  ['Calendar', 'calendar', views.calendarView],
  ['Date', 'clock', views.dateView],
  ['Settings', 'settings', views.settingsView],
]);
addMenu('menu/side', false, [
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
