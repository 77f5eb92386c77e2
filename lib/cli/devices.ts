export interface Device {
  size: readonly [width: number, height: number];
  round: boolean;
}

export const DEVICES: Readonly<Record<string, Device>> = {
  mobile: { size: [360, 640], round: false },
  watch: { size: [360, 360], round: true },
};

/** How `run` tells the preview, which is in the app's process, what to do. */
export const DEVICE_VARIABLE = 'NODE_EFL_RUN_DEVICE';
export const SCREENSHOT_VARIABLE = 'NODE_EFL_RUN_SCREENSHOT';
