// The command line, for a launcher that forks it. If the launcher is killed, this ends too, and frees the workspace.
const end = () => process.kill(process.pid, 'SIGTERM')
if (process.connected) process.once('disconnect', end).channel.unref()
else end()

await import('../out/main/cli.js')
