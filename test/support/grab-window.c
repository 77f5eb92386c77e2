// Writes an X window's pixels to stdout: a line with its width and height, then red, green and blue bytes.
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
  Display *display = XOpenDisplay(NULL);
  if (argc != 2 || !display) return 1;
  const Window window = strtoul(argv[1], NULL, 10);
  XWindowAttributes size;
  XGetWindowAttributes(display, window, &size);
  XImage *image = XGetImage(display, window, 0, 0, size.width, size.height, AllPlanes, ZPixmap);
  printf("%d %d\n", size.width, size.height);
  for (int y = 0; y < size.height; y++) {
    for (int x = 0; x < size.width; x++) {
      const unsigned long pixel = XGetPixel(image, x, y);
      for (int shift = 16; shift >= 0; shift -= 8) putchar_unlocked(pixel >> shift & 0xff);
    }
  }
  return 0;
}
