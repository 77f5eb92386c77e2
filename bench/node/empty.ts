// What Node costs by itself. It prints a line as the app does, and then idles.
process.stdout.write('{}\n');
setTimeout(() => {}, 2 ** 30);
