export const HELP = `Usage: kinetree <command> [options]

Commands:
  render <file> -o <output>   Render a scene to a picture, an animation or a sheet of frames
  play <file>                 Tune a scene in the playground

Options:
  -h, --help                  Show this help, or a command's
  -v, --version               Show the version
`;

export const RENDER_HELP = `Usage: kinetree render <file> -o <output> [options]

Renders the scene or view that a TypeScript or JavaScript file exports.

The output's name picks the format:
  out.png                   One picture, or with --sheet a grid of frames
  out.jpg, out.webp         One picture, compressed to --quality
  out.svg                   One picture, as vectors
  frames/%04d.png           A numbered picture for each frame; %% is a percent sign
  out.gif, out.apng         An animation that loops
  out.mp4, out.webm         A video, through the ffmpeg on the PATH

Scene:
  -o, --output <path>       Where to write
  --quality <1-100>         Of a JPEG or WebP (default: 90)
  --export <name>           The export to render (default: the default export)
  --width <points>          The stage's width (default: the scene's)
  --height <points>         The stage's height (default: the scene's)
  --scale <number>          Pixels per point (default: 1)
  --background <colour>     Any CSS colour (default: the scene's, or transparent)
  --color-scheme <scheme>   light or dark (default: light)
  --reduced-motion          Turn moving transitions into fades
  --no-script               Do not play the scene's script
  --backend <name>          skia or node-canvas (default: the first that is installed)

Time:
  --time <seconds>          The time of a single picture (default: 0)
  --every-frame             Play 60 frames a second on the way, for a simulation in a TimelineView
  --duration <seconds>      The length to render (default: the scene's)
  --fps <number>            Frames a second (default: 30)
  --frames <A-B>            Only these frames, counted from 0, both included; also A and A-
  --workers <count>         Processes that share the frames (default: one a core, if the render is long)

Sheet:
  --sheet                   Draw 9 frames, or those of --fps, in a grid with their times
  --times <a,b,...>         The frames' times in seconds
  --columns <count>         Frames in a row

Examples:
  kinetree render scene.ts --width 320 --height 200 --time 0.5 -o out.png
  kinetree render scene.ts --duration 2 --fps 25 -o out.gif
  kinetree render scene.ts --frames 0-299 -o frames/%04d.png
  kinetree render scene.ts --sheet -o sheet.png
`;
