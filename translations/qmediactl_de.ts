<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>qmc::Tr</name>
    <message>
        <source>Graph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The link table, Ctrl+L, has the same information as text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no link to there. Only a driver can create links.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device has no entities.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a device, open a dump with Ctrl+O, or paste the output of media-ctl -p.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arranging…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No link is enabled. Choose the view &quot;All&quot; to see the rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to switch over to %1. The link from %2 is turned off first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to disable %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to enable %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Click to open this bundle of %n disabled link(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Click to open this stack of %n idle entity(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Drag from %1 to another pad to enable their link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Legend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · s%2</source>
        <comment>size, stream number</comment>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n idle entity(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>not in the dump</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>streaming</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>enabled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>disabled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>immutable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dynamic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>locked by streaming</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>failing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lens or flash</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bundle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move a card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick among the devices of a source, from 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send no change at all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspect and edit a Linux Media Controller graph in a window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without a window (each takes --help):</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SOURCE is /dev/mediaN, N, a driver, model or bus-info string, a dump or snapshot file,
- for standard input, demo, or ssh://[user@]host[:port][/dev/mediaN].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An argument is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unexpected argument &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--device takes a number from 0, not &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The source has %1 devices and this is the first; --device N picks another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the media devices of this machine, or of a source.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a picture, a snapshot or a set-up script.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 takes %2, not &quot;%3&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; does not tell the format. Add --format %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file to write; - is standard output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>svg, png, pdf, dot, json or sh. Default: the file&apos;s extension.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>auto (default), all or active.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lr (left to right, default) or tb (top to bottom).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>light (default), dark or greyscale.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size of a PNG; default 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the background out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the legend out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the formats out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not mark what fails a check.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only this entity&apos;s pipeline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only what can reach this entity or be reached from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say where to write with -o FILE, or -o - for standard output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This machine has no media devices. &quot;qmediactl demo&quot; opens a simulated board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pad %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no display, so the graph was printed as text.
  For a window: log in with &quot;ssh -X&quot; or waypipe, or run &quot;qmediactl ssh://user@board&quot; on a desktop.
  For a picture: qmediactl export %1 -o graph.svg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect a source to a video node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No path leads from this source to a video node.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export a picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Auto</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Active</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the pipeline of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(whole device)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left to right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top to bottom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transparent background</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Formats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enable or disable it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a card or pad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspect it, and bring out its links</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag from a pad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enable the link to the pad that you drop on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag the background</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan; the wheel zooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right click, Menu key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspect a link; more actions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrow keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the next card; Shift moves it, Ctrl pans</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step through the card&apos;s links, or its pads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toggle the link, open the stack, or apply the remedy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Escape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back to the graph; select nothing; dismiss the banner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About qmediactl</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>qmediactl %1

Inspects and edits Linux Media Controller graphs.
MIT licence. Built on Qt and Graphviz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sources by sinks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device is already set up this way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n change(s), applied as one step that can be undone.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing can be changed: qmediactl was started with --read-only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No device is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset links</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rollback, which failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rollback</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings file %1 cannot be read in full. It is left as it is, and no settings will be saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings file was damaged. What could be read is in use, and the original is kept as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings could not be saved to %1: the disk is full, or the file is not writable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture could not be encoded as PNG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A picture of %1 pixels is too large. Choose a smaller scale, a view that shows less, or SVG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No entities</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Devices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demo board (simulated)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Driver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Driver version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>API version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entities</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Links</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, of which %2 enabled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Held by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Streaming</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Function</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interface</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ancillary link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Active routes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linked to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crop bounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compose bounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DV current</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DV detected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DV range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sink</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a size. Write it like 1280x720.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a rectangle. Write it like (0,0)/1280x720.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a frame interval. Write it in seconds, like 1/30.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colorspace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantization</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bus code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a bus code. Choose one from the list, or write its number, like 0x3001.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pixel format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pixel format. Choose one from the list, or write its four characters, like YUYV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, pad %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole entity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a pad to edit…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pad %1 (sink)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pad %1 (source)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adopt the detected timings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format of stream %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Routes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stream</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add route</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove route</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ancillary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no links</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter links (Ctrl+L)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter links</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No links to show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each change appears here, with the command that does the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy commands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No differences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Panels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop comparing</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n video node(s) not connected</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Finding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remedy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No known problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enable without switching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Focus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulate streaming</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the bundle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit as a matrix…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave focus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated: no hardware is touched</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offline copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stale: the last known state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>simplified layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No video node could stream now. The Problems panel says why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved edits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the edits to %1 as a snapshot?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a dump or snapshot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect to board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board needs only ssh and media-ctl.
Its address, as [user@]host[:port]:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a snapshot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply a snapshot, dump or script</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with a dump or snapshot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find an entity (Ctrl+F)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find an entity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open from the clip&amp;board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Connect to board…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save a snapshot…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export a picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export a set-up scrip&amp;t…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Apply a snapshot, dump or script…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Co&amp;mpare with…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Connect a source to a video node…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit as a &amp;matrix…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset &amp;links</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the &amp;picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F&amp;ocus on the selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom ou&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For&amp;mats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow the desktop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For&amp;warded display</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sidebar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Legend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find an entity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Graph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Devices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Links</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L&amp;og</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Mouse and keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About qmediactl</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Auto folds what is idle in a large graph. Active shows only enabled links.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>View: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for the device…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing more was sent, so no earlier step was rolled back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rollback failed: the device cannot be read, or is no longer the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rollback failed too, and the state of the device is not known. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The earlier steps were rolled back: the device is as it was.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rollback failed too. %1 Still to be put back: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The driver does not return to the earlier values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No answer to: %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed: %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No answer to step %1 of %2: %3. %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed at step %1 of %2: %3. %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>There is no device %1: the source has %n device(s), counted from 0.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known field order or colorimetry value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No usable signal is detected (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The driver does not list the timings %1, and their porches and syncs are not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n device node(s) cannot be opened, so their formats and streams are not shown. %1</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is not a media device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The graph of %1 keeps changing and cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The graph of %1 is no longer the one that was read, so nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No permission to open %1. It belongs to the group &quot;%2&quot;: join that group and log in again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No permission to open %1. It belongs to the group &quot;%2&quot;: run as root, or give a group of yours read and write access to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is gone: it was unplugged, or its driver was unloaded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading %1 was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Formats and streams that other programs change show only after a refresh: this system&apos;s inotify limits are used up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device has no entity %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device has no pad %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no device node, so it cannot be set up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a video node.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a sub-device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The driver makes %1 read-only and sets it up itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This kernel has no streams, so only stream 0 can be set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This kernel has no streams, so routes cannot be set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known bus code. Give its number instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This kind of node keeps no image format between programs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a four-character pixel format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No format was found that the whole pipeline takes. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not take %2 from %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device no longer has this path.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This path would change a pipeline that is streaming; stop it first. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This machine has no media devices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The media devices here are: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a video or sub-device node, not a media device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a folder, not a file or a media device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no file or media device &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form ssh://[user@]host[:port][/dev/mediaN]. An IPv6 address goes in brackets, and a password cannot be part of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a port: those go from 1 to 65535.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 on %2 is gone: it was unplugged, or its driver was unloaded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No permission for %1 on %2. Log in as root, or as a member of its group, usually video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>media-ctl on %1 cannot read %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 sent no topology.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over ssh, names are cut at 31 bytes, and interfaces, lens and flash links and most entity functions are not shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board&apos;s media-ctl is too old to show or set routes and streams, or to show MUST_CONNECT pads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board&apos;s media-ctl has no name for some bus codes; they show as &quot;unknown&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board has no v4l2-ctl, so video node formats, the drivers&apos; lists and running streams are not shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Streams of other users&apos; programs are not shown; log in as root to see them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>v4l2-ctl on the board cannot open: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ssh is not installed on this machine (package openssh-client).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ssh cannot be started: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no media-ctl. Install v4l-utils there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for %1 was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 sends more than any topology can be.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has not answered for %2 s: it hangs, or the network is down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The login to %1 did not finish within %2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ssh said: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection to %1 was lost; it may be rebooting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 did not start a shell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The host key of %1 has changed. Run &quot;%2&quot; in a terminal to see why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The host key of %1 is not known. Run &quot;%2&quot; in a terminal to check and accept it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 refused the login. Make &quot;%2&quot; work, then open the board again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be reached.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 on %2 is another device now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The change may or may not have been made; it is not sent again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no media devices. Is the driver loaded?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no device node.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board&apos;s media-ctl is too old to set routes and streams.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board&apos;s media-ctl does not know the bus code %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These timings are not known in full, so they cannot be set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs v4l2-ctl on the board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board answered: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enable %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disable %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the routes of %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the crop of %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the compose of %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the frame interval of %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the DV timings of %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adopt the detected DV timings on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>process %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (process %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The driver reported this pipeline as busy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is streaming.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is streaming for %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n idle entity(s) in stacks</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n disabled link(s) in bundles</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n entity(s) hidden</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n link(s) hidden</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>the routes of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the crop of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the compose of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the frame interval of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the DV timings of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For %1 the driver settled on %2 instead of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no links at all. Only the driver creates links, so no setting can mend this: look at the endpoints in the device tree, and for a driver that did not probe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has more than one enabled link, from %2. Most drivers use only one, or refuse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep only the link that fits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enable the link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be connected, but none of its links is enabled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be connected, but the driver has given it no link.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A kernel this old may let that pass.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the enabled links lead to no source of pictures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the enabled path stops at %1, which no active route leads to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the enabled path stops at %1, which has no link at all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the enabled path stops at %1, which has no enabled link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing feeds %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No enabled path carries pictures from the pipeline of %1 to an output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not connected: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No known obstacle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The node has no links, so the graph says nothing about it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Blocked by %n problem(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Its pipeline is in use, and not every driver lets a second node join. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 fits more than one entity, so it is not compared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is only in the first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no match in the first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 in the first, %3 in the second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crop of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The compose of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frame interval of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a sink</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DV timings of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of pads of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The routes of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is only in the second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; (id %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous: it can be %2. Name the entity by its id.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> or </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is taken to be %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 is %2 at the source but %3 at the sink</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The format of %1 is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bus code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bus code on %1 is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, stream %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formats differ on %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the format to the sink</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 expects stream %2, but %3 does not send it: no active route leads there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>colorspace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>transfer function</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>YCbCr encoding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>quantization</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The format of the video node %1 is not known: `media-ctl -p` does not print it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not known whether the pixel format %1 of %2 fits the bus code %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the pixel format is %1, and the node has none for the bus code %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the pixel format is %1, but the bus code %2 needs %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the size is %1 on the node but %2 on the pad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The format of %1 does not fit %2: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit the node to the pad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing from the dump.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device has no link %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 takes one link at a time, and the competing link from %2 is enabled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device is busy: it is held by %1, which may be streaming.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device is busy: a pipeline is streaming, or the driver forbids this link together with another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device is gone: it was unplugged, or its driver was unloaded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The driver does not support this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device is busy: it is streaming, or a program has buffers allocated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The driver refused: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is immutable: the driver never lets it change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is locked while its pipeline is streaming. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device has no entity &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device has no entity &quot;%1&quot;. Did you mean &quot;%2&quot;?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>id %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is ambiguous: neither names nor links tell which entity of the device it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the devices in the file is like this one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is ambiguous: several of its devices fit this one equally well. Save one of them alone with `qmediactl export --device N`.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not have the formats of the video nodes, so they stay as they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out, as the device does not offer it: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device has no sink pad %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device has no source pad %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device does not offer this setting there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was changed, because step %1 of %2 would fail: %3. %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is binary data, not text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The links of &quot;%1&quot; do not add up: %2 declared, %3 listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The link %1 is left out, because its other end does not list it so.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The link %1 is not listed at its other end, which is taken to be a missing entity of the same name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lines for the link %1 disagree about its flags.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several entities share the names in the link %1; they were matched by their order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text ends in the middle of a line: the rest is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 was not fully understood: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 contradicts an earlier one and is left out: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From line %1 on, lines are left out because the entity or pad that they belong to is missing: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The end of the format in line %1 is missing: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 was not understood and is left out: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 marks a part that was cut out of the dump: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n more warning(s) left out.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Part of the device information is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dump lists no entities for this device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dump starts at entity %1: any before it are missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The entities do not add up: %1 declared, %2 listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type of &quot;%1&quot; is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pads of &quot;%1&quot; do not add up: %2 declared, %3 listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; lists pad %2, which is beyond the pads that it declares.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The routes of &quot;%1&quot; do not add up: %2 declared, %3 listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dump is partial. Placeholders stand for what it mentions but does not list (%1): %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another device follows, but the text ends in its header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The input has more entities than the limit of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The input has more links than the limit of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The input has more devices than the limit of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The input is larger than the limit of %1 MiB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a comma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 shows no routes here, so its routes are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a property such as fmt: or crop:, or “]”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without fmt:, media-ctl ignores a field or colorimetry. Here it is set, with the pad&apos;s code and size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a bus code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a size such as 640x480</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an entity&apos;s name in quotes, or its id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected %1 at the end of the argument.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected %1 at “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of several --%1 on a line only the last counts, as in media-ctl.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After “||” only exit, true and echo are read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not read. A script can hold media-ctl and v4l2-ctl lines, variables and comments.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only “media-ctl -e NAME” is read as a command substitution.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The script was written for %1 (%2); it is applied to %3 (%4).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The script is for a device with %1 entities named “%2”; this one has %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The script has no media-ctl or v4l2-ctl line that sets anything.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no pad %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a sub-device, so its pads have no format. A video node takes v4l2-ctl --set-fmt-video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The variable $%1 has no value; it is taken to name this device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line is for %1 and earlier ones are for %2. A script is applied to one device: split it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The script names %1; it is applied to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The variable $%1 has no value. Give it one in the script.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not understood: pipes, background jobs, subshells and functions are not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A redirection to or from a file is not read. If this is the “-&gt;” of a link, it needs quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A quote is not closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expansions are nested too deeply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arithmetic is not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the forms with braces, only ${NAME} and ${NAME:-default} are read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The variables expand to too much text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another entity has the id %1 too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pad %1 is listed twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pad %1 has two formats for one stream.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no entity with the id %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entity %1 has no pad %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The snapshot is invalid at %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This snapshot has format version %1, and this qmediactl reads up to version %2. Open it with a newer qmediactl.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Versions start at 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This key is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known value here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected a string.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected true or false.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected an array.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected a whole number from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected an object.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This JSON is damaged at line %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is JSON, but not a snapshot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not among the options of %2 that set links, routes and formats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs an argument.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>standard input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write to %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>standard output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs a number, not “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not read in this option.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 keeps no format of that kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a four-character pixel format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is left to the driver.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The present format of %1 is not known, so width, height and pixelformat are all needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The present format of %1 is not known, so code, width and height are all needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rectangle needs a width and a height.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no DV timings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The present timings are not known in full: use “query”, or start with “clear”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The input is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a DOT graph, as from &quot;media-ctl --print-dot&quot;, which leaves out formats and flags.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an SVG picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>media-ctl printed an error instead of a topology: &quot;%1&quot;. Check that it is installed, and that the device exists and may be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the output of v4l2-ctl, which does not show the graph.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a piece of a topology without one whole &quot;- entity&quot; line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are commands, not their output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No topology was found in this text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Expected a qmediactl snapshot or the output of &quot;media-ctl -p&quot;: run &quot;media-ctl -d /dev/media0 -p&quot; on the board and open what it prints.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
