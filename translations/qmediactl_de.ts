<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>qmc::Tr</name>
    <message>
        <source>Graph</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Graph</translation>
    </message>
    <message>
        <source>The link table, Ctrl+L, has the same information as text.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Link-Tabelle (Strg+L) enthält dieselben Angaben als Text.</translation>
    </message>
    <message>
        <source>%1 has no link to there. Only a driver can create links.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keinen Link dorthin. Nur ein Treiber kann Links anlegen.</translation>
    </message>
    <message>
        <source>This device has no entities.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dieses Gerät hat keine Entitäten.</translation>
    </message>
    <message>
        <source>Choose a device, open a dump with Ctrl+O, or paste the output of media-ctl -p.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Wählen Sie ein Gerät, öffnen Sie mit Strg+O einen Dump oder fügen Sie die Ausgabe von media-ctl -p ein.</translation>
    </message>
    <message>
        <source>Arranging…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Wird angeordnet…</translation>
    </message>
    <message>
        <source>No link is enabled. Choose the view &quot;All&quot; to see the rest.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kein Link ist aktiviert. Die Ansicht „Alle“ zeigt den Rest.</translation>
    </message>
    <message>
        <source>Click to disable %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Klicken, um %1 zu deaktivieren</translation>
    </message>
    <message>
        <source>Click to enable %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Klicken, um %1 zu aktivieren</translation>
    </message>
    <message numerus="yes">
        <source>Click to open this stack of %n idle entity(s)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>Klicken, um diesen Stapel aus %n ungenutzter Entität zu öffnen</numerusform>
            <numerusform>Klicken, um diesen Stapel aus %n ungenutzten Entitäten zu öffnen</numerusform>
        </translation>
    </message>
    <message>
        <source>Drag from %1 to another pad to enable their link</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Von %1 zu einem anderen Pad ziehen, um den Link dazwischen zu aktivieren</translation>
    </message>
    <message>
        <source>Legend</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Legende</translation>
    </message>
    <message>
        <source>Minimap</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Übersichtskarte</translation>
    </message>
    <message>
        <source>%1 · s%2</source>
        <comment>size, stream number</comment>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 · s%2</translation>
    </message>
    <message numerus="yes">
        <source>%n idle entity(s)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n ungenutzte Entität</numerusform>
            <numerusform>%n ungenutzte Entitäten</numerusform>
        </translation>
    </message>
    <message>
        <source>not in the dump</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>nicht im Dump</translation>
    </message>
    <message>
        <source>streaming</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>streamt</translation>
    </message>
    <message>
        <source>enabled</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>aktiviert</translation>
    </message>
    <message>
        <source>disabled</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>deaktiviert</translation>
    </message>
    <message>
        <source>immutable</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>unveränderlich</translation>
    </message>
    <message>
        <source>dynamic</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>dynamisch</translation>
    </message>
    <message>
        <source>locked by streaming</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>durch Streaming gesperrt</translation>
    </message>
    <message>
        <source>failing</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>fehlerhaft</translation>
    </message>
    <message>
        <source>lens or flash</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Objektiv oder Blitz</translation>
    </message>
    <message>
        <source>bundle</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Bündel</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Anordnen</translation>
    </message>
    <message>
        <source>Move a card</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Karte verschieben</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>Pick among the devices of a source, from 0.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eines der Geräte einer Quelle wählen, ab 0 gezählt.</translation>
    </message>
    <message>
        <source>Send no change at all.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keinerlei Änderung senden.</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Aufruf: %1</translation>
    </message>
    <message>
        <source>Inspect and edit a Linux Media Controller graph in a window.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Einen Graphen des Linux Media Controllers in einem Fenster untersuchen und bearbeiten.</translation>
    </message>
    <message>
        <source>Without a window (each takes --help):</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ohne Fenster (jeweils mit --help):</translation>
    </message>
    <message>
        <source>SOURCE is /dev/mediaN, N, a driver, model or bus-info string, a dump or snapshot file,
- for standard input, demo, or ssh://[user@]host[:port][/dev/mediaN].</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>SOURCE ist /dev/mediaN, N, ein Treiber-, Modell- oder Bus-Info-String, eine Dump- oder Snapshot-Datei,
- für die Standardeingabe, demo oder ssh://[user@]host[:port][/dev/mediaN].</translation>
    </message>
    <message>
        <source>An argument is missing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Argument fehlt.</translation>
    </message>
    <message>
        <source>Unexpected argument &quot;%1&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Unerwartetes Argument „%1“.</translation>
    </message>
    <message>
        <source>--device takes a number from 0, not &quot;%1&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--device erwartet eine Zahl ab 0, nicht „%1“.</translation>
    </message>
    <message>
        <source>The source has %1 devices and this is the first; --device N picks another.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Quelle hat %1 Geräte, und dies ist das erste; --device N wählt ein anderes.</translation>
    </message>
    <message>
        <source>List the media devices of this machine, or of a source.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Mediengeräte dieses Rechners oder einer Quelle auflisten.</translation>
    </message>
    <message>
        <source>Write a picture, a snapshot or a set-up script.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Bild, einen Snapshot oder ein Einrichtungsskript schreiben.</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>--%1 takes %2, not &quot;%3&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--%1 erwartet %2, nicht „%3“.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; does not tell the format. Add --format %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Name „%1“ lässt das Format nicht erkennen. Ergänzen Sie --format %2.</translation>
    </message>
    <message>
        <source>The file to write; - is standard output.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die zu schreibende Datei; - ist die Standardausgabe.</translation>
    </message>
    <message>
        <source>auto (default), all or active.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>auto (Vorgabe), all oder active.</translation>
    </message>
    <message>
        <source>lr (left to right, default) or tb (top to bottom).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>lr (von links nach rechts, Vorgabe) oder tb (von oben nach unten).</translation>
    </message>
    <message>
        <source>light (default), dark or greyscale.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>light (Vorgabe), dark oder greyscale.</translation>
    </message>
    <message>
        <source>Leave the background out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Den Hintergrund weglassen.</translation>
    </message>
    <message>
        <source>Leave the legend out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Legende weglassen.</translation>
    </message>
    <message>
        <source>Leave the formats out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Formate weglassen.</translation>
    </message>
    <message>
        <source>Do not mark what fails a check.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nicht markieren, was eine Prüfung nicht besteht.</translation>
    </message>
    <message>
        <source>Only this entity&apos;s pipeline.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nur die Pipeline dieser Entität.</translation>
    </message>
    <message>
        <source>Only what can reach this entity or be reached from it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nur was diese Entität erreichen kann oder von ihr aus erreichbar ist.</translation>
    </message>
    <message>
        <source>Say where to write with -o FILE, or -o - for standard output.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Geben Sie das Ziel mit -o FILE an, oder mit -o - die Standardausgabe.</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>JSON ausgeben.</translation>
    </message>
    <message>
        <source>This machine has no media devices. &quot;qmediactl demo&quot; opens a simulated board.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dieser Rechner hat keine Mediengeräte. „qmediactl demo“ öffnet ein simuliertes Board.</translation>
    </message>
    <message>
        <source>pad %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pad %1</translation>
    </message>
    <message>
        <source>There is no display, so the graph was printed as text.
  For a window: log in with &quot;ssh -X&quot; or waypipe, or run &quot;qmediactl ssh://user@board&quot; on a desktop.
  For a picture: qmediactl export %1 -o graph.svg</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es gibt kein Display, daher wurde der Graph als Text ausgegeben.
  Für ein Fenster: mit „ssh -X“ oder waypipe anmelden oder „qmediactl ssh://user@board“ auf einem Desktop ausführen.
  Für ein Bild: qmediactl export %1 -o graph.svg</translation>
    </message>
    <message>
        <source>Connect a source to a video node</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Quelle mit Video-Knoten verbinden</translation>
    </message>
    <message>
        <source>From</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Path</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pfad</translation>
    </message>
    <message>
        <source>Connect %1 to %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 mit %2 verbinden</translation>
    </message>
    <message>
        <source>No path leads from this source to a video node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Von dieser Quelle führt kein Pfad zu einem Video-Knoten.</translation>
    </message>
    <message>
        <source>Export a picture</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Bild exportieren</translation>
    </message>
    <message>
        <source>File type</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dateityp</translation>
    </message>
    <message>
        <source>PNG scale</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>PNG-Skalierung</translation>
    </message>
    <message>
        <source>View</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Auto</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Auto</translation>
    </message>
    <message>
        <source>All</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Active</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>Only the pipeline of</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nur die Pipeline von</translation>
    </message>
    <message>
        <source>(whole device)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>(ganzes Gerät)</translation>
    </message>
    <message>
        <source>Direction</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Left to right</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Von links nach rechts</translation>
    </message>
    <message>
        <source>Top to bottom</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Von oben nach unten</translation>
    </message>
    <message>
        <source>Colours</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Farben</translation>
    </message>
    <message>
        <source>Light</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Graustufen</translation>
    </message>
    <message>
        <source>Transparent background</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Transparenter Hintergrund</translation>
    </message>
    <message>
        <source>Formats</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Formate</translation>
    </message>
    <message>
        <source>Mark problems</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Probleme markieren</translation>
    </message>
    <message>
        <source>Preview</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Save…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Copy</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Click a link</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Klick auf einen Link</translation>
    </message>
    <message>
        <source>Enable or disable it</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Aktivieren oder deaktivieren</translation>
    </message>
    <message>
        <source>Click a card or pad</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Klick auf Karte oder Pad</translation>
    </message>
    <message>
        <source>Inspect it, and highlight its links</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Untersuchen und die zugehörigen Links hervorheben</translation>
    </message>
    <message>
        <source>Drag from a pad</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Von einem Pad ziehen</translation>
    </message>
    <message>
        <source>Drag a card</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Karte ziehen</translation>
    </message>
    <message>
        <source>Move it</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Drag the background</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Hintergrund ziehen</translation>
    </message>
    <message>
        <source>Pan; the wheel zooms</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ausschnitt verschieben; das Mausrad zoomt</translation>
    </message>
    <message>
        <source>Right click, Menu key</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Rechtsklick, Menütaste</translation>
    </message>
    <message>
        <source>Inspect a link; more actions</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Einen Link untersuchen; weitere Aktionen</translation>
    </message>
    <message>
        <source>Arrow keys</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pfeiltasten</translation>
    </message>
    <message>
        <source>Select the next card; Shift moves it, Ctrl pans</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nächste Karte auswählen; Umschalt verschiebt sie, Strg den Ausschnitt</translation>
    </message>
    <message>
        <source>Step through the card&apos;s links, or its pads</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Links oder die Pads der Karte durchgehen</translation>
    </message>
    <message>
        <source>Space</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Leertaste</translation>
    </message>
    <message>
        <source>Escape</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Back to the graph; select nothing; dismiss the banner</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zurück zum Graphen; Auswahl aufheben; Hinweis schließen</translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Maus und Tasten</translation>
    </message>
    <message>
        <source>About qmediactl</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Über qmediactl</translation>
    </message>
    <message>
        <source>qmediactl %1

Inspects and edits Linux Media Controller graphs.
MIT licence. Built on Qt and Graphviz.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>qmediactl %1

Untersucht und bearbeitet Graphen des Linux Media Controllers.
MIT-Lizenz. Basiert auf Qt und Graphviz.</translation>
    </message>
    <message>
        <source>Sources by sinks</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Matrix aus Quellen und Senken</translation>
    </message>
    <message>
        <source>Change</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Apply</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>The device is already set up this way.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gerät ist bereits so eingerichtet.</translation>
    </message>
    <message numerus="yes">
        <source>%n change(s), applied as one step that can be undone.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n Änderung, angewendet als ein Schritt, der sich rückgängig machen lässt.</numerusform>
            <numerusform>%n Änderungen, angewendet als ein Schritt, der sich rückgängig machen lässt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eingefügter Text</translation>
    </message>
    <message>
        <source>Nothing can be changed: qmediactl was started with --read-only.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nichts kann geändert werden: qmediactl wurde mit --read-only gestartet.</translation>
    </message>
    <message>
        <source>No device is open.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kein Gerät ist geöffnet.</translation>
    </message>
    <message>
        <source>Reset links</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Links zurücksetzen</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Rückgängig gemacht: %1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Wiederholt: %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>Rollback</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Rollback</translation>
    </message>
    <message>
        <source>The settings file %1 cannot be read in full. It is left as it is, and no settings will be saved.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Einstellungsdatei %1 lässt sich nicht vollständig lesen. Sie bleibt unverändert, und es werden keine Einstellungen gespeichert.</translation>
    </message>
    <message>
        <source>The settings file was damaged. What could be read is in use, and the original is kept as %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Einstellungsdatei war beschädigt. Der lesbare Teil wird verwendet, das Original bleibt als %1 erhalten.</translation>
    </message>
    <message>
        <source>The settings could not be saved to %1: the disk is full, or the file is not writable.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Einstellungen konnten nicht in %1 gespeichert werden: Der Datenträger ist voll oder die Datei nicht beschreibbar.</translation>
    </message>
    <message>
        <source>The picture could not be encoded as PNG.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Bild konnte nicht als PNG kodiert werden.</translation>
    </message>
    <message>
        <source>A picture of %1 pixels is too large. Choose a smaller scale, a view that shows less, or SVG.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Bild mit %1 Pixeln ist zu groß. Wählen Sie eine kleinere Skalierung, eine Ansicht, die weniger zeigt, oder SVG.</translation>
    </message>
    <message>
        <source>No entities</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Entitäten</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Version anzeigen.</translation>
    </message>
    <message>
        <source>Devices</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Demo board (simulated)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Demo-Board (simuliert)</translation>
    </message>
    <message>
        <source>Driver</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Treiber</translation>
    </message>
    <message>
        <source>Device node</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Geräteknoten</translation>
    </message>
    <message>
        <source>Bus</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Bus</translation>
    </message>
    <message>
        <source>Serial</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Seriennr.</translation>
    </message>
    <message>
        <source>Revision</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Revision</translation>
    </message>
    <message>
        <source>Driver version</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Treiberversion</translation>
    </message>
    <message>
        <source>API version</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>API-Version</translation>
    </message>
    <message>
        <source>Entities</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Entitäten</translation>
    </message>
    <message>
        <source>Links</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Links</translation>
    </message>
    <message>
        <source>%1, of which %2 enabled</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1, davon %2 aktiviert</translation>
    </message>
    <message>
        <source>Held by</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Belegt von</translation>
    </message>
    <message>
        <source>Streaming</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Streaming</translation>
    </message>
    <message>
        <source>Id</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>ID</translation>
    </message>
    <message>
        <source>Function</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Flags</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Flags</translation>
    </message>
    <message>
        <source>Interface</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Schnittstelle</translation>
    </message>
    <message>
        <source>Ancillary link</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ancillary-Link</translation>
    </message>
    <message>
        <source>Active routes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Aktive Routen</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Problems</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Linked to</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Verlinkt mit</translation>
    </message>
    <message>
        <source>none</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>keine</translation>
    </message>
    <message>
        <source>Crop bounds</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Crop-Grenzen</translation>
    </message>
    <message>
        <source>Compose bounds</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Compose-Grenzen</translation>
    </message>
    <message>
        <source>DV current</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>DV aktuell</translation>
    </message>
    <message>
        <source>DV detected</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>DV erkannt</translation>
    </message>
    <message>
        <source>DV range</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>DV-Bereich</translation>
    </message>
    <message>
        <source>State</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Source</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Sink</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Senke</translation>
    </message>
    <message>
        <source>Locked</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a size. Write it like 1280x720.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist keine Größe. Schreiben Sie sie wie 1280x720.</translation>
    </message>
    <message>
        <source>Size</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Field</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Halbbild</translation>
    </message>
    <message>
        <source>Colorspace</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Farbraum</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Transfer</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Quantization</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Quantisierung</translation>
    </message>
    <message>
        <source>Bus code</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Buscode</translation>
    </message>
    <message>
        <source>Crop</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Crop</translation>
    </message>
    <message>
        <source>Compose</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Compose</translation>
    </message>
    <message>
        <source>Interval</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a bus code. Choose one from the list, or write its number, like 0x3001.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist kein Buscode. Wählen Sie einen aus der Liste oder geben Sie seine Nummer an, etwa 0x3001.</translation>
    </message>
    <message>
        <source>Video format</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Videoformat</translation>
    </message>
    <message>
        <source>Pixel format</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pixelformat</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pixel format. Choose one from the list, or write its four characters, like YUYV.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist kein Pixelformat. Wählen Sie eines aus der Liste oder geben Sie seine vier Zeichen an, etwa YUYV.</translation>
    </message>
    <message>
        <source>%1, pad %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1, Pad %2</translation>
    </message>
    <message>
        <source>Link</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Link</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Inspektor</translation>
    </message>
    <message>
        <source>Pad</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pad</translation>
    </message>
    <message>
        <source>The whole entity</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die ganze Entität</translation>
    </message>
    <message>
        <source>Pad %1 (sink)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pad %1 (Senke)</translation>
    </message>
    <message>
        <source>Pad %1 (source)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pad %1 (Quelle)</translation>
    </message>
    <message>
        <source>Adopt the detected timings</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Erkannte Timings übernehmen</translation>
    </message>
    <message>
        <source>Format</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Format</translation>
    </message>
    <message>
        <source>Format of stream %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Format von Stream %1</translation>
    </message>
    <message>
        <source>Disable</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Deaktivieren</translation>
    </message>
    <message>
        <source>Enable</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Aktivieren</translation>
    </message>
    <message>
        <source>Switch over</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Umschalten</translation>
    </message>
    <message>
        <source>Routes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Routen</translation>
    </message>
    <message>
        <source>Stream</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Stream</translation>
    </message>
    <message>
        <source>Add route</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Neue Route</translation>
    </message>
    <message>
        <source>Remove route</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Route entfernen</translation>
    </message>
    <message>
        <source>Revert</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>ancillary</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ancillary</translation>
    </message>
    <message>
        <source>no links</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>keine Links</translation>
    </message>
    <message>
        <source>Status</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Status</translation>
    </message>
    <message>
        <source>Filter links (Ctrl+L)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Links filtern (Strg+L)</translation>
    </message>
    <message>
        <source>Filter links</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Links filtern</translation>
    </message>
    <message>
        <source>No links to show</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Links anzuzeigen</translation>
    </message>
    <message>
        <source>Log</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Time</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Result</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Command</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Copy commands</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Befehle kopieren</translation>
    </message>
    <message>
        <source>Differences</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Unterschiede</translation>
    </message>
    <message>
        <source>No differences</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Unterschiede</translation>
    </message>
    <message>
        <source>Panels</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Panels</translation>
    </message>
    <message>
        <source>Stop comparing</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vergleich beenden</translation>
    </message>
    <message>
        <source>Finding</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Remedy</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abhilfe</translation>
    </message>
    <message>
        <source>No known problems</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine bekannten Probleme</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Enable without switching</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Aktivieren, ohne umzuschalten</translation>
    </message>
    <message>
        <source>Try anyway</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Trotzdem versuchen</translation>
    </message>
    <message>
        <source>Copy the command</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Befehl kopieren</translation>
    </message>
    <message>
        <source>Focus</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fokussieren</translation>
    </message>
    <message>
        <source>Simulate streaming</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Streaming simulieren</translation>
    </message>
    <message>
        <source>Open the bundle</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Bündel öffnen</translation>
    </message>
    <message>
        <source>Edit as a matrix…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Als Matrix bearbeiten…</translation>
    </message>
    <message>
        <source>Leave focus</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fokus verlassen</translation>
    </message>
    <message>
        <source>Offline copy</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Offline-Kopie</translation>
    </message>
    <message>
        <source>Stale: the last known state</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Veraltet: letzter bekannter Zustand</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nur lesen</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Wird geöffnet…</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 wird geöffnet…</translation>
    </message>
    <message>
        <source>simplified layout</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>vereinfachtes Layout</translation>
    </message>
    <message>
        <source>No video node could stream now. The Problems panel says why.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kein Video-Knoten könnte jetzt streamen. Das Panel „Probleme“ nennt den Grund.</translation>
    </message>
    <message>
        <source>Unsaved edits</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>Save the edits to %1 as a snapshot?</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Änderungen an %1 als Snapshot speichern?</translation>
    </message>
    <message>
        <source>Open a dump or snapshot</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dump oder Snapshot öffnen</translation>
    </message>
    <message>
        <source>The board needs only ssh and media-ctl.
Its address, as [user@]host[:port]:</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Board braucht nur ssh und media-ctl.
Seine Adresse, als [user@]host[:port]:</translation>
    </message>
    <message>
        <source>Save a snapshot</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Snapshot speichern</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Export</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Export</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Bild ist in der Zwischenablage.</translation>
    </message>
    <message>
        <source>Apply a snapshot, dump or script</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Snapshot, Dump oder Skript anwenden</translation>
    </message>
    <message>
        <source>Apply %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 anwenden</translation>
    </message>
    <message>
        <source>Compare with a dump or snapshot</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mit Dump oder Snapshot vergleichen</translation>
    </message>
    <message>
        <source>Find an entity (Ctrl+F)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Entität suchen (Strg+F)</translation>
    </message>
    <message>
        <source>Find an entity</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Entität suchen</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open from the clip&amp;board</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>A&amp;us der Zwischenablage öffnen</translation>
    </message>
    <message>
        <source>&amp;Save a snapshot…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Snapshot &amp;speichern…</translation>
    </message>
    <message>
        <source>&amp;Export a picture…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Bild &amp;exportieren…</translation>
    </message>
    <message>
        <source>Export a set-up scrip&amp;t…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>E&amp;inrichtungsskript exportieren…</translation>
    </message>
    <message>
        <source>&amp;Apply a snapshot, dump or script…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Snapshot, Dump oder Skript &amp;anwenden…</translation>
    </message>
    <message>
        <source>Co&amp;mpare with…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Vergleichen mit…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>Undo</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Redo</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Edit as a &amp;matrix…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Als &amp;Matrix bearbeiten…</translation>
    </message>
    <message>
        <source>Reset &amp;links</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Links zurücksetzen</translation>
    </message>
    <message>
        <source>Copy the &amp;picture</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Bild kopieren</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>F&amp;ocus on the selection</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Auswahl f&amp;okussieren</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom ou&amp;t</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Einpassen</translation>
    </message>
    <message>
        <source>Fit</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Anordnen</translation>
    </message>
    <message>
        <source>&amp;Direction</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Richtung</translation>
    </message>
    <message>
        <source>For&amp;mats</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>For&amp;mate</translation>
    </message>
    <message>
        <source>On</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Off</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Aus</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Farben</translation>
    </message>
    <message>
        <source>Follow the desktop</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Wie der Desktop</translation>
    </message>
    <message>
        <source>For&amp;warded display</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Weitergeleitetes Display</translation>
    </message>
    <message>
        <source>Detect</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Erkennen</translation>
    </message>
    <message>
        <source>&amp;Sidebar</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Seitenleiste</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Panels</translation>
    </message>
    <message>
        <source>&amp;Legend</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Legende</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Gehe zu</translation>
    </message>
    <message>
        <source>&amp;Find an entity</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Entität suchen</translation>
    </message>
    <message>
        <source>&amp;Graph</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Graph</translation>
    </message>
    <message>
        <source>&amp;Devices</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ge&amp;räte</translation>
    </message>
    <message>
        <source>&amp;Inspector</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Inspektor</translation>
    </message>
    <message>
        <source>&amp;Links</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Links</translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Probleme</translation>
    </message>
    <message>
        <source>L&amp;og</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pr&amp;otokoll</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Mouse and keys</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Maus und Tasten</translation>
    </message>
    <message>
        <source>&amp;About qmediactl</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Über &amp;qmediactl</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Auto folds what is idle in a large graph. Active shows only enabled links.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„Auto“ klappt in einem großen Graphen Ungenutztes ein. „Aktiv“ zeigt nur aktivierte Links.</translation>
    </message>
    <message>
        <source>View: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ansicht: %1</translation>
    </message>
    <message>
        <source>Waiting for the device…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Warten auf das Gerät…</translation>
    </message>
    <message>
        <source>Nothing more was sent, so no earlier step was rolled back.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es wurde nichts weiter gesendet, daher wurde kein früherer Schritt zurückgenommen.</translation>
    </message>
    <message>
        <source>The rollback failed: the device cannot be read, or is no longer the same.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Rollback ist fehlgeschlagen: Das Gerät ist nicht lesbar oder nicht mehr dasselbe.</translation>
    </message>
    <message>
        <source>The rollback failed too, and the state of the device is not known. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Auch das Rollback ist fehlgeschlagen, und der Zustand des Geräts ist unbekannt. %1</translation>
    </message>
    <message>
        <source>The earlier steps were rolled back: the device is as it was.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die früheren Schritte wurden zurückgenommen: Das Gerät ist wie zuvor.</translation>
    </message>
    <message>
        <source>The rollback failed too. %1 Still to be put back: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Auch das Rollback ist fehlgeschlagen. %1 Noch wiederherzustellen: %2.</translation>
    </message>
    <message>
        <source>The driver does not return to the earlier values.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber kehrt nicht zu den früheren Werten zurück.</translation>
    </message>
    <message>
        <source>No answer to: %1. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Antwort auf: %1. %2</translation>
    </message>
    <message>
        <source>Failed: %1. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fehlgeschlagen: %1. %2</translation>
    </message>
    <message>
        <source>No answer to step %1 of %2: %3. %4</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Antwort auf Schritt %1 von %2: %3. %4</translation>
    </message>
    <message>
        <source>Failed at step %1 of %2: %3. %4</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fehlgeschlagen bei Schritt %1 von %2: %3. %4</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nichts wurde geändert.</translation>
    </message>
    <message numerus="yes">
        <source>There is no device %1: the source has %n device(s), counted from 0.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>Es gibt kein Gerät %1: Die Quelle hat %n Gerät, ab 0 gezählt.</numerusform>
            <numerusform>Es gibt kein Gerät %1: Die Quelle hat %n Geräte, ab 0 gezählt.</numerusform>
        </translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known field order or colorimetry value.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist weder eine bekannte Halbbildfolge noch ein bekannter Farbmetrik-Wert.</translation>
    </message>
    <message>
        <source>No usable signal is detected (%1).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es wird kein brauchbares Signal erkannt (%1).</translation>
    </message>
    <message>
        <source>The driver does not list the timings %1, and their porches and syncs are not known.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber führt die Timings %1 nicht auf, und ihre Porch- und Sync-Werte sind unbekannt.</translation>
    </message>
    <message numerus="yes">
        <source>%n device node(s) cannot be opened, so their formats and streams are not shown. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n Geräteknoten lässt sich nicht öffnen, daher werden seine Formate und Streams nicht angezeigt. %1</numerusform>
            <numerusform>%n Geräteknoten lassen sich nicht öffnen, daher werden ihre Formate und Streams nicht angezeigt. %1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is not a media device.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist kein Mediengerät.</translation>
    </message>
    <message>
        <source>The graph of %1 keeps changing and cannot be read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Graph von %1 ändert sich ständig und lässt sich nicht lesen.</translation>
    </message>
    <message>
        <source>The graph of %1 is no longer the one that was read, so nothing was sent.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Graph von %1 ist nicht mehr der zuvor gelesene, daher wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>No permission to open %1. It belongs to the group &quot;%2&quot;: join that group and log in again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Berechtigung, %1 zu öffnen. Der Knoten gehört der Gruppe „%2“: Treten Sie ihr bei und melden Sie sich neu an.</translation>
    </message>
    <message>
        <source>No permission to open %1. It belongs to the group &quot;%2&quot;: run as root, or give a group of yours read and write access to it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Berechtigung, %1 zu öffnen. Der Knoten gehört der Gruppe „%2“: Arbeiten Sie als root oder geben Sie einer Ihrer Gruppen Lese- und Schreibzugriff darauf.</translation>
    </message>
    <message>
        <source>%1 is gone: it was unplugged, or its driver was unloaded.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist verschwunden: Das Gerät wurde abgezogen oder sein Treiber entladen.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 lässt sich nicht lesen: %2.</translation>
    </message>
    <message>
        <source>Reading %1 was cancelled.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Lesen von %1 wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Formats and streams that other programs change show only after a refresh: this system&apos;s inotify limits are used up.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Von anderen Programmen geänderte Formate und Streams erscheinen erst nach erneutem Lesen: Die inotify-Limits dieses Systems sind ausgeschöpft.</translation>
    </message>
    <message>
        <source>The device has no entity %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gerät hat keine Entität %1.</translation>
    </message>
    <message>
        <source>The device has no pad %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gerät hat kein Pad %1.</translation>
    </message>
    <message>
        <source>%1 has no device node, so it cannot be set up.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keinen Geräteknoten und lässt sich daher nicht einrichten.</translation>
    </message>
    <message>
        <source>%1 is not a video node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist kein Video-Knoten.</translation>
    </message>
    <message>
        <source>%1 is not a sub-device.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist kein Subdevice.</translation>
    </message>
    <message>
        <source>The driver makes %1 read-only and sets it up itself.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber stellt %1 nur lesbar bereit und übernimmt die Einrichtung selbst.</translation>
    </message>
    <message>
        <source>This kernel has no streams, so only stream 0 can be set.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dieser Kernel unterstützt keine Streams, daher lässt sich nur Stream 0 setzen.</translation>
    </message>
    <message>
        <source>This kernel has no streams, so routes cannot be set.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dieser Kernel unterstützt keine Streams, daher lassen sich keine Routen setzen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known bus code. Give its number instead.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist kein bekannter Buscode. Geben Sie stattdessen seine Nummer an.</translation>
    </message>
    <message>
        <source>This kind of node keeps no image format between programs.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Diese Art von Knoten behält kein Bildformat über Programme hinweg.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a four-character pixel format.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist kein Pixelformat aus vier Zeichen.</translation>
    </message>
    <message>
        <source>No format was found that the whole pipeline takes. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es wurde kein Format gefunden, das die ganze Pipeline annimmt. %1</translation>
    </message>
    <message>
        <source>The device no longer has this path.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gerät hat diesen Pfad nicht mehr.</translation>
    </message>
    <message>
        <source>This path would change a pipeline that is streaming; stop it first. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dieser Pfad würde eine streamende Pipeline ändern; halten Sie sie zuerst an. %1</translation>
    </message>
    <message>
        <source>This machine has no media devices.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dieser Rechner hat keine Mediengeräte.</translation>
    </message>
    <message>
        <source>The media devices here are: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vorhandene Mediengeräte: %1.</translation>
    </message>
    <message>
        <source>%1 is a video or sub-device node, not a media device.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist ein Video- oder Subdevice-Knoten, kein Mediengerät.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a folder, not a file or a media device.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist ein Ordner, keine Datei und kein Mediengerät.</translation>
    </message>
    <message>
        <source>There is no file or media device &quot;%1&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es gibt keine Datei und kein Mediengerät „%1“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form ssh://[user@]host[:port][/dev/mediaN]. An IPv6 address goes in brackets, and a password cannot be part of it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ hat nicht die Form ssh://[user@]host[:port][/dev/mediaN]. Eine IPv6-Adresse steht in eckigen Klammern, und ein Passwort darf nicht enthalten sein.</translation>
    </message>
    <message>
        <source>%1 is not a port: those go from 1 to 65535.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist kein Port: Ports reichen von 1 bis 65535.</translation>
    </message>
    <message>
        <source>%1 on %2 is gone: it was unplugged, or its driver was unloaded.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 auf %2 ist verschwunden: Das Gerät wurde abgezogen oder sein Treiber entladen.</translation>
    </message>
    <message>
        <source>No permission for %1 on %2. Log in as root, or as a member of its group, usually video.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Berechtigung für %1 auf %2. Melden Sie sich als root an oder als Mitglied der zugehörigen Gruppe, meist video.</translation>
    </message>
    <message>
        <source>media-ctl on %1 cannot read %2: %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>media-ctl auf %1 kann %2 nicht lesen: %3</translation>
    </message>
    <message>
        <source>%1 sent no topology.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keine Topologie gesendet.</translation>
    </message>
    <message>
        <source>Over ssh, names are cut at 31 bytes, and interfaces, lens and flash links and most entity functions are not shown.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Über ssh werden Namen nach 31 Bytes abgeschnitten, und Schnittstellen, Objektiv- und Blitz-Links sowie die meisten Entitätsfunktionen werden nicht angezeigt.</translation>
    </message>
    <message>
        <source>The board&apos;s media-ctl is too old to show or set routes and streams, or to show MUST_CONNECT pads.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das media-ctl des Boards ist zu alt, um Routen und Streams anzuzeigen oder zu setzen oder um MUST_CONNECT-Pads anzuzeigen.</translation>
    </message>
    <message>
        <source>The board&apos;s media-ctl has no name for some bus codes; they show as &quot;unknown&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das media-ctl des Boards hat für manche Buscodes keinen Namen; sie erscheinen als „unknown“.</translation>
    </message>
    <message>
        <source>The board has no v4l2-ctl, so video node formats, the drivers&apos; lists and running streams are not shown.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Board hat kein v4l2-ctl, daher werden die Formate der Video-Knoten, die Listen der Treiber und laufende Streams nicht angezeigt.</translation>
    </message>
    <message>
        <source>Streams of other users&apos; programs are not shown; log in as root to see them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Streams von Programmen anderer Benutzer werden nicht angezeigt; melden Sie sich dafür als root an.</translation>
    </message>
    <message>
        <source>v4l2-ctl on the board cannot open: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>v4l2-ctl auf dem Board kann Folgendes nicht öffnen: %1.</translation>
    </message>
    <message>
        <source>ssh is not installed on this machine (package openssh-client).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>ssh ist auf diesem Rechner nicht installiert (Paket openssh-client).</translation>
    </message>
    <message>
        <source>ssh cannot be started: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>ssh lässt sich nicht starten: %1.</translation>
    </message>
    <message>
        <source>%1 has no media-ctl. Install v4l-utils there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat kein media-ctl. Installieren Sie dort v4l-utils.</translation>
    </message>
    <message>
        <source>Waiting for %1 was cancelled.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Warten auf %1 wurde abgebrochen.</translation>
    </message>
    <message>
        <source>The reply from %1 is too large.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 sendet mehr Daten, als eine Topologie umfassen kann.</translation>
    </message>
    <message>
        <source>%1 has not answered for %2 s: it hangs, or the network is down.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 antwortet seit %2 s nicht: Das Board hängt, oder das Netzwerk ist ausgefallen.</translation>
    </message>
    <message>
        <source>The login to %1 did not finish within %2 s.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Anmeldung bei %1 wurde nicht innerhalb von %2 s abgeschlossen.</translation>
    </message>
    <message>
        <source>%1 ssh said: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ssh meldete: %2</translation>
    </message>
    <message>
        <source>The connection to %1 was lost; it may be rebooting.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Verbindung zu %1 ist abgerissen; vielleicht startet das Board neu.</translation>
    </message>
    <message>
        <source>%1 did not start a shell.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keine Shell gestartet.</translation>
    </message>
    <message>
        <source>The host key of %1 has changed. Run &quot;%2&quot; in a terminal to see why.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Host-Schlüssel von %1 hat sich geändert. Führen Sie „%2“ in einem Terminal aus, um den Grund zu sehen.</translation>
    </message>
    <message>
        <source>The host key of %1 is not known. Run &quot;%2&quot; in a terminal to check and accept it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Host-Schlüssel von %1 ist unbekannt. Führen Sie „%2“ in einem Terminal aus, um ihn zu prüfen und anzunehmen.</translation>
    </message>
    <message>
        <source>%1 refused the login. Make &quot;%2&quot; work, then open the board again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat die Anmeldung abgelehnt. Sorgen Sie dafür, dass „%2“ funktioniert, und öffnen Sie das Board dann erneut.</translation>
    </message>
    <message>
        <source>%1 cannot be reached.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist nicht erreichbar.</translation>
    </message>
    <message>
        <source>%1 on %2 is another device now.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 auf %2 ist jetzt ein anderes Gerät.</translation>
    </message>
    <message>
        <source>The change may or may not have been made; it is not sent again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ob die Änderung ausgeführt wurde, ist unbekannt; sie wird nicht erneut gesendet.</translation>
    </message>
    <message>
        <source>%1 has no media devices. Is the driver loaded?</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keine Mediengeräte. Ist der Treiber geladen?</translation>
    </message>
    <message>
        <source>%1 has no %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Auf %1 gibt es kein %2.</translation>
    </message>
    <message>
        <source>%1 has no device node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keinen Geräteknoten.</translation>
    </message>
    <message>
        <source>The board&apos;s media-ctl is too old to set routes and streams.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das media-ctl des Boards ist zu alt, um Routen und Streams zu setzen.</translation>
    </message>
    <message>
        <source>The board&apos;s media-ctl does not know the bus code %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das media-ctl des Boards kennt den Buscode %1 nicht.</translation>
    </message>
    <message>
        <source>These timings are not known in full, so they cannot be set.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Diese Timings sind nicht vollständig bekannt und lassen sich daher nicht setzen.</translation>
    </message>
    <message>
        <source>This needs v4l2-ctl on the board.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dafür wird v4l2-ctl auf dem Board benötigt.</translation>
    </message>
    <message>
        <source>The board answered: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Board antwortete: %1</translation>
    </message>
    <message>
        <source>Enable %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 aktivieren</translation>
    </message>
    <message>
        <source>Disable %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 deaktivieren</translation>
    </message>
    <message>
        <source>Set the routes of %1 to %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Routen von %1 auf %2 setzen</translation>
    </message>
    <message>
        <source>Set %1 to %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 auf %2 setzen</translation>
    </message>
    <message>
        <source>Set the crop of %1 to %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Crop von %1 auf %2 setzen</translation>
    </message>
    <message>
        <source>Set the compose of %1 to %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Compose von %1 auf %2 setzen</translation>
    </message>
    <message>
        <source>Set the frame interval of %1 to %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Frame-Intervall von %1 auf %2 setzen</translation>
    </message>
    <message>
        <source>Set the DV timings of %1 to %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>DV-Timings von %1 auf %2 setzen</translation>
    </message>
    <message>
        <source>Adopt the detected DV timings on %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Erkannte DV-Timings an %1 übernehmen</translation>
    </message>
    <message>
        <source>process %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Prozess %1</translation>
    </message>
    <message>
        <source>%1 (process %2)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 (Prozess %2)</translation>
    </message>
    <message>
        <source>The driver reported this pipeline as busy.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber hat diese Pipeline als belegt gemeldet.</translation>
    </message>
    <message>
        <source>%1 is streaming.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 streamt.</translation>
    </message>
    <message>
        <source>%1 is streaming for %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 streamt für %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n idle entity(s) in stacks</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n ungenutzte Entität in Stapeln</numerusform>
            <numerusform>%n ungenutzte Entitäten in Stapeln</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n entity(s) hidden</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n Entität ausgeblendet</numerusform>
            <numerusform>%n Entitäten ausgeblendet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n link(s) hidden</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n Link ausgeblendet</numerusform>
            <numerusform>%n Links ausgeblendet</numerusform>
        </translation>
    </message>
    <message>
        <source>the routes of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>die Routen von %1</translation>
    </message>
    <message>
        <source>the crop of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>das Crop-Rechteck von %1</translation>
    </message>
    <message>
        <source>the compose of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>das Compose-Rechteck von %1</translation>
    </message>
    <message>
        <source>the frame interval of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>das Frame-Intervall von %1</translation>
    </message>
    <message>
        <source>the DV timings of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>die DV-Timings von %1</translation>
    </message>
    <message>
        <source>For %1 the driver settled on %2 instead of %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Für %1 hat der Treiber %2 statt %3 gewählt.</translation>
    </message>
    <message>
        <source>%1 has no links at all. Only the driver creates links, so no setting can fix this: look at the endpoints in the device tree, and for a driver that did not probe.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat überhaupt keine Links. Nur der Treiber legt Links an, daher hilft keine Einstellung: Prüfen Sie die Endpoints im Device Tree und ob das Probing eines Treibers ausgeblieben ist.</translation>
    </message>
    <message>
        <source>%1 has more than one enabled link, from %2. Most drivers use only one, or refuse.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat mehr als einen aktivierten Link, von %2. Die meisten Treiber nutzen nur einen oder lehnen ab.</translation>
    </message>
    <message>
        <source>Keep only the link that fits</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nur den passenden Link behalten</translation>
    </message>
    <message>
        <source>Enable the link</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Link aktivieren</translation>
    </message>
    <message>
        <source>%1 must be connected, but none of its links is enabled.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 muss verbunden sein, aber keiner seiner Links ist aktiviert.</translation>
    </message>
    <message>
        <source>%1 must be connected, but the driver has given it no link.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 muss verbunden sein, aber der Treiber hat dafür keinen Link angelegt.</translation>
    </message>
    <message>
        <source>A kernel this old may let that pass.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein so alter Kernel lässt das möglicherweise durchgehen.</translation>
    </message>
    <message>
        <source>the enabled links lead to no source of pictures</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>die aktivierten Links führen zu keiner Bildquelle</translation>
    </message>
    <message>
        <source>the enabled path stops at %1, which no active route leads to</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>der aktivierte Pfad endet bei %1, wohin keine aktive Route führt</translation>
    </message>
    <message>
        <source>the enabled path stops at %1, which has no link at all</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>der aktivierte Pfad endet bei %1, wo es überhaupt keinen Link gibt</translation>
    </message>
    <message>
        <source>the enabled path stops at %1, which has no enabled link</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>der aktivierte Pfad endet bei %1, wo kein Link aktiviert ist</translation>
    </message>
    <message>
        <source>Nothing feeds %1: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nichts speist %1: %2.</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nicht verbunden</translation>
    </message>
    <message>
        <source>No enabled path carries pictures from the pipeline of %1 to an output.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kein aktivierter Pfad führt Bilder von der Pipeline von %1 zu einem Ausgang.</translation>
    </message>
    <message>
        <source>Not connected: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nicht verbunden: %1</translation>
    </message>
    <message>
        <source>No known obstacle</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kein bekanntes Hindernis</translation>
    </message>
    <message numerus="yes">
        <source>Blocked by %n problem(s)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>Durch %n Problem blockiert</numerusform>
            <numerusform>Durch %n Probleme blockiert</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 fits more than one entity, so it is not compared.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 passt zu mehr als einer Entität und wird daher nicht verglichen.</translation>
    </message>
    <message>
        <source>%1 is only in the first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 gibt es nur in der ersten Konfiguration.</translation>
    </message>
    <message>
        <source>%1 has no match in the first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat in der ersten Konfiguration keine Entsprechung.</translation>
    </message>
    <message>
        <source>%1: %2 in the first, %3 in the second.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: %2 in der ersten Konfiguration, %3 in der zweiten.</translation>
    </message>
    <message>
        <source>The crop of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Crop von %1</translation>
    </message>
    <message>
        <source>The compose of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Compose von %1</translation>
    </message>
    <message>
        <source>The frame interval of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Frame-Intervall von %1</translation>
    </message>
    <message>
        <source>a sink</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>eine Senke</translation>
    </message>
    <message>
        <source>a source</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>eine Quelle</translation>
    </message>
    <message>
        <source>The DV timings of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>DV-Timings von %1</translation>
    </message>
    <message>
        <source>The number of pads of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Anzahl der Pads von %1</translation>
    </message>
    <message>
        <source>The routes of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Routen von %1</translation>
    </message>
    <message>
        <source>%1 is only in the second.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 gibt es nur in der zweiten Konfiguration.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; (id %2)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ (ID %2)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous: it can be %2. Name the entity by its id.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist mehrdeutig: Gemeint sein kann %2. Geben Sie die Entität über ihre ID an.</translation>
    </message>
    <message>
        <source> or </source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation> oder </translation>
    </message>
    <message>
        <source>%1 is taken to be %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 wird als %2 aufgefasst.</translation>
    </message>
    <message>
        <source>the %1 is %2 at the source but %3 at the sink</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist an der Quelle %2, an der Senke aber %3</translation>
    </message>
    <message>
        <source>The format of %1 is not known.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Format von %1 ist unbekannt.</translation>
    </message>
    <message>
        <source>bus code</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>der Buscode</translation>
    </message>
    <message>
        <source>A bus code on %1 is not known.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Buscode an %1 ist unbekannt.</translation>
    </message>
    <message>
        <source>size</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>die Größe</translation>
    </message>
    <message>
        <source>field</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>die Halbbildfolge</translation>
    </message>
    <message>
        <source>%1, stream %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1, Stream %2</translation>
    </message>
    <message>
        <source>The formats differ on %1: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Formate an %1 unterscheiden sich: %2.</translation>
    </message>
    <message>
        <source>%1 expects stream %2, but %3 does not send it: no active route leads there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 erwartet Stream %2, aber %3 sendet ihn nicht: Keine aktive Route führt dorthin.</translation>
    </message>
    <message>
        <source>colorspace</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>der Farbraum</translation>
    </message>
    <message>
        <source>transfer function</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>die Transferfunktion</translation>
    </message>
    <message>
        <source>YCbCr encoding</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>die YCbCr-Kodierung</translation>
    </message>
    <message>
        <source>quantization</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>die Quantisierung</translation>
    </message>
    <message>
        <source>The format of the video node %1 is not known: `media-ctl -p` does not print it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Format des Video-Knotens %1 ist unbekannt: `media-ctl -p` gibt es nicht aus.</translation>
    </message>
    <message>
        <source>It is not known whether the pixel format %1 of %2 fits the bus code %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es ist unbekannt, ob das Pixelformat %1 von %2 zum Buscode %3 passt.</translation>
    </message>
    <message>
        <source>the pixel format is %1, and the node has none for the bus code %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>das Pixelformat ist %1, und der Knoten hat keines für den Buscode %2</translation>
    </message>
    <message>
        <source>the pixel format is %1, but the bus code %2 needs %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>das Pixelformat ist %1, aber der Buscode %2 braucht %3</translation>
    </message>
    <message>
        <source>the size is %1 on the node but %2 on the pad</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>die Größe ist am Knoten %1, am Pad aber %2</translation>
    </message>
    <message>
        <source>The format of %1 does not fit %2: %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Format von %1 passt nicht zu %2: %3.</translation>
    </message>
    <message>
        <source>Fit the node to the pad</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Knoten an das Pad anpassen</translation>
    </message>
    <message>
        <source>%1 is missing from the dump.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 fehlt im Dump.</translation>
    </message>
    <message>
        <source>The device has no link %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gerät hat keinen Link %1.</translation>
    </message>
    <message>
        <source>%1 takes one link at a time, and the competing link from %2 is enabled.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 nimmt nur einen Link zugleich an, und der konkurrierende Link von %2 ist aktiviert.</translation>
    </message>
    <message>
        <source>The device is busy: it is held by %1, which may be streaming.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gerät ist belegt: Es wird von %1 gehalten, wo möglicherweise ein Stream läuft.</translation>
    </message>
    <message>
        <source>The device is gone: it was unplugged, or its driver was unloaded.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gerät ist verschwunden: Es wurde abgezogen oder sein Treiber entladen.</translation>
    </message>
    <message>
        <source>The driver does not support this.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber unterstützt dies nicht.</translation>
    </message>
    <message>
        <source>The driver refused: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber hat abgelehnt: %1.</translation>
    </message>
    <message>
        <source>%1 is immutable: the driver never lets it change.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist unveränderlich: Der Treiber lässt nie eine Änderung zu.</translation>
    </message>
    <message>
        <source>%1 is locked while its pipeline is streaming. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist gesperrt, solange die zugehörige Pipeline streamt. %2</translation>
    </message>
    <message>
        <source>The device has no entity &quot;%1&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gerät hat keine Entität „%1“.</translation>
    </message>
    <message>
        <source>The device has no entity &quot;%1&quot;. Did you mean &quot;%2&quot;?</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gerät hat keine Entität „%1“. Meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>id %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>ID %1</translation>
    </message>
    <message>
        <source>%1 is ambiguous: neither names nor links tell which entity of the device it is.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist mehrdeutig: Weder Namen noch Links zeigen, welche Entität des Geräts gemeint ist.</translation>
    </message>
    <message>
        <source>None of the devices in the file is like this one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keines der Geräte in der Datei gleicht diesem.</translation>
    </message>
    <message>
        <source>The file is ambiguous: several of its devices fit this one equally well. Save one of them alone with `qmediactl export --device N`.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Datei ist mehrdeutig: Mehrere ihrer Geräte passen gleich gut zu diesem. Speichern Sie eines davon einzeln mit `qmediactl export --device N`.</translation>
    </message>
    <message>
        <source>The file does not have the formats of the video nodes, so they stay as they are.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Datei enthält die Formate der Video-Knoten nicht, daher bleiben sie unverändert.</translation>
    </message>
    <message>
        <source>Left out, as the device does not offer it: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ausgelassen, da das Gerät es nicht anbietet: %1.</translation>
    </message>
    <message>
        <source>The device has no sink pad %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gerät hat kein Senken-Pad %1.</translation>
    </message>
    <message>
        <source>The device has no source pad %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gerät hat kein Quell-Pad %1.</translation>
    </message>
    <message>
        <source>The device does not offer this setting there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gerät bietet diese Einstellung dort nicht an.</translation>
    </message>
    <message>
        <source>Nothing was changed, because step %1 of %2 would fail: %3. %4</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nichts wurde geändert, weil Schritt %1 von %2 fehlschlagen würde: %3. %4</translation>
    </message>
    <message>
        <source>This is binary data, not text.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dies sind Binärdaten, kein Text.</translation>
    </message>
    <message>
        <source>The links of &quot;%1&quot; do not add up: %2 declared, %3 listed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Zahl der Links von „%1“ stimmt nicht: %2 angegeben, %3 aufgeführt.</translation>
    </message>
    <message>
        <source>The link %1 is left out, because its other end does not list it so.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Link %1 wird ausgelassen, weil sein anderes Ende ihn nicht so aufführt.</translation>
    </message>
    <message>
        <source>The link %1 is not listed at its other end, which is taken to be a missing entity of the same name.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Link %1 ist an seinem anderen Ende nicht aufgeführt; dieses gilt daher als fehlende Entität gleichen Namens.</translation>
    </message>
    <message>
        <source>The lines for the link %1 disagree about its flags.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Zeilen zum Link %1 widersprechen sich in den Flags.</translation>
    </message>
    <message>
        <source>Several entities share the names in the link %1; they were matched by their order.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mehrere Entitäten tragen die Namen im Link %1; sie wurden nach ihrer Reihenfolge zugeordnet.</translation>
    </message>
    <message>
        <source>The text ends in the middle of a line: the rest is missing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Text endet mitten in einer Zeile: Der Rest fehlt.</translation>
    </message>
    <message>
        <source>Line %1 was not fully understood: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 wurde nicht vollständig verstanden: %2</translation>
    </message>
    <message>
        <source>Line %1 contradicts an earlier one and is left out: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 widerspricht einer früheren und wird ausgelassen: %2</translation>
    </message>
    <message>
        <source>From line %1 on, lines are left out because the entity or pad that they belong to is missing: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ab Zeile %1 werden Zeilen ausgelassen, weil die zugehörige Entität oder das Pad fehlt: %2</translation>
    </message>
    <message>
        <source>The end of the format in line %1 is missing: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Ende des Formats in Zeile %1 fehlt: %2</translation>
    </message>
    <message>
        <source>Line %1 was not understood and is left out: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 wurde nicht verstanden und wird ausgelassen: %2</translation>
    </message>
    <message>
        <source>Line %1 marks a part that was cut out of the dump: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 markiert einen Teil, der aus dem Dump herausgeschnitten wurde: %2</translation>
    </message>
    <message numerus="yes">
        <source>%n more warning(s) left out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n weitere Warnung ausgelassen.</numerusform>
            <numerusform>%n weitere Warnungen ausgelassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Part of the device information is missing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Teil der Geräteinformationen fehlt.</translation>
    </message>
    <message>
        <source>The dump lists no entities for this device.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Dump führt für dieses Gerät keine Entitäten auf.</translation>
    </message>
    <message>
        <source>The dump starts at entity %1: any before it are missing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Dump beginnt bei Entität %1: Etwaige frühere fehlen.</translation>
    </message>
    <message>
        <source>The entities do not add up: %1 declared, %2 listed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Zahl der Entitäten stimmt nicht: %1 angegeben, %2 aufgeführt.</translation>
    </message>
    <message>
        <source>The type of &quot;%1&quot; is missing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Typ von „%1“ fehlt.</translation>
    </message>
    <message>
        <source>The pads of &quot;%1&quot; do not add up: %2 declared, %3 listed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Zahl der Pads von „%1“ stimmt nicht: %2 angegeben, %3 aufgeführt.</translation>
    </message>
    <message>
        <source>The routes of &quot;%1&quot; do not add up: %2 declared, %3 listed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Zahl der Routen von „%1“ stimmt nicht: %2 angegeben, %3 aufgeführt.</translation>
    </message>
    <message>
        <source>The dump is partial. Placeholders stand for what it mentions but does not list (%1): %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Dump ist unvollständig. Platzhalter stehen für das, was er erwähnt, aber nicht aufführt (%1): %2.</translation>
    </message>
    <message>
        <source>Another device follows, but the text ends in its header.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es folgt ein weiteres Gerät, aber der Text endet in dessen Kopfteil.</translation>
    </message>
    <message>
        <source>The input has more entities than the limit of %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Eingabe überschreitet die Grenze von %1 Entitäten.</translation>
    </message>
    <message>
        <source>The input has more links than the limit of %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Eingabe überschreitet die Grenze von %1 Links.</translation>
    </message>
    <message>
        <source>The input has more devices than the limit of %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Eingabe überschreitet die Grenze von %1 Geräten.</translation>
    </message>
    <message>
        <source>The input is larger than the limit of %1 MiB.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Eingabe überschreitet die Grenze von %1 MiB.</translation>
    </message>
    <message>
        <source>a comma</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>ein Komma</translation>
    </message>
    <message>
        <source>a property such as fmt: or crop:, or “]”</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>eine Eigenschaft wie fmt: oder crop: oder aber „]“</translation>
    </message>
    <message>
        <source>“%1” is not a bus code.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist kein Buscode.</translation>
    </message>
    <message>
        <source>a size such as 640x480</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>eine Größe wie 640x480</translation>
    </message>
    <message>
        <source>an entity&apos;s name in quotes, or its id</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>der Name einer Entität in Anführungszeichen oder ihre ID</translation>
    </message>
    <message>
        <source>a number</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>Expected %1 at the end of the argument.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Am Ende des Arguments wurde %1 erwartet.</translation>
    </message>
    <message>
        <source>Expected %1 at “%2”.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Bei „%2“ wurde %1 erwartet.</translation>
    </message>
    <message>
        <source>Of several --%1 on a line only the last counts, as in media-ctl.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Von mehreren --%1 in einer Zeile zählt wie bei media-ctl nur das letzte.</translation>
    </message>
    <message>
        <source>Only “media-ctl -e NAME” is read as a command substitution.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Als Befehlssubstitution wird nur „media-ctl -e NAME“ unterstützt.</translation>
    </message>
    <message>
        <source>The script was written for %1 (%2); it is applied to %3 (%4).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Skript wurde für %1 (%2) geschrieben; es wird auf %3 (%4) angewendet.</translation>
    </message>
    <message>
        <source>The script is for a device with %1 entities named “%2”; this one has %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Skript ist für ein Gerät mit %1 Entitäten namens „%2“; dieses hat %3.</translation>
    </message>
    <message>
        <source>The script has no media-ctl or v4l2-ctl line that sets anything.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Skript hat keine media-ctl- oder v4l2-ctl-Zeile, die etwas setzt.</translation>
    </message>
    <message>
        <source>%1 has no pad %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat kein Pad %2.</translation>
    </message>
    <message>
        <source>%1 is not a sub-device, so its pads have no format. A video node takes v4l2-ctl --set-fmt-video.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist kein Subdevice, daher haben die Pads kein Format. Für einen Video-Knoten dient v4l2-ctl --set-fmt-video.</translation>
    </message>
    <message>
        <source>The variable $%1 has no value; it is taken to name this device.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Variable $%1 hat keinen Wert; es wird angenommen, dass sie dieses Gerät bezeichnet.</translation>
    </message>
    <message>
        <source>This line is for %1 and earlier ones are for %2. A script is applied to one device: split it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Diese Zeile gilt für %1, frühere gelten für %2. Ein Skript wird auf ein einziges Gerät angewendet: Teilen Sie es auf.</translation>
    </message>
    <message>
        <source>The script names %1; it is applied to %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Skript nennt %1; es wird auf %2 angewendet.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist keiner dieser Werte: %2.</translation>
    </message>
    <message>
        <source>The variable $%1 has no value. Give it one in the script.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Variable $%1 hat keinen Wert. Weisen Sie ihr im Skript einen zu.</translation>
    </message>
    <message>
        <source>“%1” is not understood: pipes, background jobs, subshells and functions are not read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ wird nicht verstanden: Pipes, Hintergrundjobs, Subshells und Funktionen werden nicht unterstützt.</translation>
    </message>
    <message>
        <source>A redirection to or from a file is not read. If this is the “-&gt;” of a link, it needs quotes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine Umleitung in eine oder aus einer Datei wird nicht unterstützt. Ist dies das „-&gt;“ eines Links, braucht es Anführungszeichen.</translation>
    </message>
    <message>
        <source>A quote is not closed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Anführungszeichen ist nicht geschlossen.</translation>
    </message>
    <message>
        <source>Expansions are nested too deeply.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Expansionen sind zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>Arithmetic is not read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Arithmetik wird nicht unterstützt.</translation>
    </message>
    <message>
        <source>Of the forms with braces, only ${NAME} and ${NAME:-default} are read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Von den Formen mit geschweiften Klammern werden nur ${NAME} und ${NAME:-default} unterstützt.</translation>
    </message>
    <message>
        <source>Another entity has the id %1 too.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine andere Entität hat ebenfalls die ID %1.</translation>
    </message>
    <message>
        <source>Pad %1 is listed twice.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pad %1 ist doppelt aufgeführt.</translation>
    </message>
    <message>
        <source>Pad %1 has two formats for one stream.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pad %1 hat zwei Formate für einen Stream.</translation>
    </message>
    <message>
        <source>There is no entity with the id %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es gibt keine Entität mit der ID %1.</translation>
    </message>
    <message>
        <source>Entity %1 has no pad %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Entität %1 hat kein Pad %2.</translation>
    </message>
    <message>
        <source>The snapshot is invalid at %1. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Snapshot ist bei %1 ungültig. %2</translation>
    </message>
    <message>
        <source>This snapshot has format version %1, and this qmediactl reads up to version %2. Open it with a newer qmediactl.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dieser Snapshot hat die Formatversion %1, und dieses qmediactl liest bis Version %2. Öffnen Sie ihn mit einem neueren qmediactl.</translation>
    </message>
    <message>
        <source>Versions start at 1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Versionen beginnen bei 1.</translation>
    </message>
    <message>
        <source>There is no device.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es gibt kein Gerät.</translation>
    </message>
    <message>
        <source>This key is missing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dieser Schlüssel fehlt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known value here.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist hier kein bekannter Wert.</translation>
    </message>
    <message>
        <source>Expected a string.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine Zeichenkette wurde erwartet.</translation>
    </message>
    <message>
        <source>Expected true or false.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>true oder false wurde erwartet.</translation>
    </message>
    <message>
        <source>Expected an array.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Array wurde erwartet.</translation>
    </message>
    <message>
        <source>Expected a whole number from %1 to %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine ganze Zahl von %1 bis %2 wurde erwartet.</translation>
    </message>
    <message>
        <source>Expected an object.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Objekt wurde erwartet.</translation>
    </message>
    <message>
        <source>This JSON is damaged at line %1: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dieses JSON ist in Zeile %1 beschädigt: %2.</translation>
    </message>
    <message>
        <source>This is JSON, but not a snapshot.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dies ist JSON, aber kein Snapshot.</translation>
    </message>
    <message>
        <source>%1 needs an argument.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 braucht ein Argument.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 lässt sich nicht lesen: %2.</translation>
    </message>
    <message>
        <source>standard input</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Standardeingabe</translation>
    </message>
    <message>
        <source>Cannot write to %1: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Schreiben in %1 ist nicht möglich: %2.</translation>
    </message>
    <message>
        <source>standard output</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Standardausgabe</translation>
    </message>
    <message>
        <source>%1 needs a number, not “%2”.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 braucht eine Zahl, nicht „%2“.</translation>
    </message>
    <message>
        <source>“%1” is not read in this option.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ wird in dieser Option nicht unterstützt.</translation>
    </message>
    <message>
        <source>%1 keeps no format of that kind.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat kein Format dieser Art.</translation>
    </message>
    <message>
        <source>“%1” is not a four-character pixel format.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist kein Pixelformat aus vier Zeichen.</translation>
    </message>
    <message>
        <source>%1 is left to the driver.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 bleibt dem Treiber überlassen.</translation>
    </message>
    <message>
        <source>The present format of %1 is not known, so width, height and pixelformat are all needed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das aktuelle Format von %1 ist unbekannt, daher sind width, height und pixelformat alle nötig.</translation>
    </message>
    <message>
        <source>The present format of %1 is not known, so code, width and height are all needed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das aktuelle Format von %1 ist unbekannt, daher sind code, width und height alle nötig.</translation>
    </message>
    <message>
        <source>The rectangle needs a width and a height.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Rechteck braucht eine Breite und eine Höhe.</translation>
    </message>
    <message>
        <source>%1 has no DV timings.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keine DV-Timings.</translation>
    </message>
    <message>
        <source>The present timings are not known in full: use “query”, or start with “clear”.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die aktuellen Timings sind nicht vollständig bekannt: Verwenden Sie „query“ oder beginnen Sie mit „clear“.</translation>
    </message>
    <message>
        <source>The input is empty.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Eingabe ist leer.</translation>
    </message>
    <message>
        <source>This is an SVG picture.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dies ist ein SVG-Bild.</translation>
    </message>
    <message>
        <source>media-ctl printed an error instead of a topology: &quot;%1&quot;. Check that it is installed, and that the device exists and may be opened.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>media-ctl hat statt einer Topologie einen Fehler ausgegeben: „%1“. Prüfen Sie, ob es installiert ist und ob das Gerät existiert und geöffnet werden darf.</translation>
    </message>
    <message>
        <source>This is the output of v4l2-ctl, which does not show the graph.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dies ist die Ausgabe von v4l2-ctl, die den Graphen nicht zeigt.</translation>
    </message>
    <message>
        <source>This is a piece of a topology without one whole &quot;- entity&quot; line.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dies ist ein Stück einer Topologie ohne eine einzige vollständige Zeile „- entity“.</translation>
    </message>
    <message>
        <source>These are commands, not their output.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dies sind Befehle, nicht ihre Ausgabe.</translation>
    </message>
    <message>
        <source>No topology was found in this text.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>In diesem Text wurde keine Topologie gefunden.</translation>
    </message>
    <message>
        <source>%1 Expected a qmediactl snapshot or the output of &quot;media-ctl -p&quot;: run &quot;media-ctl -d /dev/media0 -p&quot; on the board and open what it prints.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Erwartet wurde ein qmediactl-Snapshot oder die Ausgabe von „media-ctl -p“: Führen Sie auf dem Board „media-ctl -d /dev/media0 -p“ aus und öffnen Sie die Ausgabe.</translation>
    </message>
    <message>
        <source>Print the steps and their commands, and change nothing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Schritte und ihre Befehle ausgeben und nichts ändern.</translation>
    </message>
    <message>
        <source>Save the result as a snapshot; - is standard output.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Ergebnis als Snapshot speichern; - ist die Standardausgabe.</translation>
    </message>
    <message>
        <source>--dry-run has no result that -o could save.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--dry-run hat kein Ergebnis, das -o speichern könnte.</translation>
    </message>
    <message>
        <source>--read-only forbids changes. --dry-run shows them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--read-only verbietet Änderungen. --dry-run zeigt sie an.</translation>
    </message>
    <message>
        <source>Nothing to change.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nichts zu ändern.</translation>
    </message>
    <message>
        <source>Dry run: nothing was changed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Probelauf: Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>The changes were accepted, but the device cannot be read back.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Änderungen wurden angenommen, aber das Gerät lässt sich nicht zurücklesen.</translation>
    </message>
    <message numerus="yes">
        <source>Made %n change(s).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n Änderung vorgenommen.</numerusform>
            <numerusform>%n Änderungen vorgenommen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The source is not a live device, so the changes were made in memory only. -o FILE saves the result as a snapshot.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Quelle ist kein echtes Gerät, daher wurden die Änderungen nur im Speicher vorgenommen. -o FILE speichert das Ergebnis als Snapshot.</translation>
    </message>
    <message>
        <source>--path N picks one of these:</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--path N wählt einen dieser Pfade:</translation>
    </message>
    <message>
        <source>There is no path &quot;%1&quot;. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es gibt keinen Pfad „%1“. %2</translation>
    </message>
    <message>
        <source>Path %1: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pfad %1: %2</translation>
    </message>
    <message>
        <source>There is no path from %1 to %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es gibt keinen Pfad von %1 nach %2.</translation>
    </message>
    <message>
        <source>Standard input can be read only once.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Standardeingabe lässt sich nur einmal lesen.</translation>
    </message>
    <message>
        <source>not checked: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>nicht geprüft: %1</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fehler: %1</translation>
    </message>
    <message>
        <source>Only what stops this video node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nur was diesen Video-Knoten blockiert.</translation>
    </message>
    <message>
        <source>Print the findings and verdicts as JSON.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Befunde und Ergebnisse als JSON ausgeben.</translation>
    </message>
    <message>
        <source>--to takes a video node, and %1 is not one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--to erwartet einen Video-Knoten, und %1 ist keiner.</translation>
    </message>
    <message>
        <source>No problems found.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Probleme gefunden.</translation>
    </message>
    <message>
        <source>Say what would stop a stream.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Angeben, was einen Stream verhindern würde.</translation>
    </message>
    <message>
        <source>Restore a snapshot, a dump or a script of media-ctl lines.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Einen Snapshot, einen Dump oder ein Skript aus media-ctl-Zeilen wiederherstellen.</translation>
    </message>
    <message>
        <source>Say how two set-ups differ.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Angeben, worin sich zwei Konfigurationen unterscheiden.</translation>
    </message>
    <message>
        <source>The number of devices is %1 in the first and %2 in the second.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Zahl der Geräte ist %1 in der ersten Konfiguration und %2 in der zweiten.</translation>
    </message>
    <message>
        <source>Device %1: </source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gerät %1: </translation>
    </message>
    <message>
        <source>There is no device %1: they are counted from 0.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es gibt kein Gerät %1: Gezählt wird ab 0.</translation>
    </message>
    <message>
        <source>&amp;Read the device again</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gerät &amp;neu lesen</translation>
    </message>
    <message>
        <source>%1 sends a stream to %2, but no active route starts there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 sendet einen Stream an %2, aber dort beginnt keine aktive Route.</translation>
    </message>
    <message>
        <source>This snapshot is in a legacy code page. Save it as UTF-8.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dieser Snapshot verwendet eine veraltete Codepage. Speichern Sie ihn als UTF-8.</translation>
    </message>
    <message>
        <source>This snapshot has other text before it; remove all that is outside its braces.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vor diesem Snapshot steht anderer Text; entfernen Sie alles außerhalb seiner geschweiften Klammern.</translation>
    </message>
    <message>
        <source>The scale of a PNG; default 1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Maßstab eines PNG; Vorgabe 1.</translation>
    </message>
    <message>
        <source>Another source is being opened.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine andere Quelle wird gerade geöffnet.</translation>
    </message>
    <message>
        <source>%1 stays as it is: what it had cannot be set again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 bleibt, wie es ist: Der frühere Wert lässt sich nicht wieder setzen.</translation>
    </message>
    <message>
        <source>Not finished</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nicht abgeschlossen</translation>
    </message>
    <message>
        <source>A change or an export is still under way, and may be left half done. Leave anyway?</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine Änderung oder ein Export läuft noch und bleibt womöglich unvollständig. Trotzdem verlassen?</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a subcommand, and the window takes one source.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist kein Unterbefehl, und das Fenster nimmt nur eine Quelle.</translation>
    </message>
    <message>
        <source>No problems found in what the dump shows, but it is not complete.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Probleme in dem, was der Dump zeigt; er ist aber unvollständig.</translation>
    </message>
    <message>
        <source>%1 has no enabled link, so its pipeline is that entity alone.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keinen aktivierten Link; die Pipeline besteht nur aus dieser Entität.</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Make the formats match</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Formate angleichen</translation>
    </message>
    <message>
        <source>Not sent: %1. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nicht gesendet: %1. %2</translation>
    </message>
    <message>
        <source>Rollback failed: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Rollback fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>This computer</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dieser Rechner</translation>
    </message>
    <message>
        <source>Over ssh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Über ssh</translation>
    </message>
    <message>
        <source>Held by another program</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Von einem anderen Programm belegt</translation>
    </message>
    <message>
        <source>Held by %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Belegt von %1</translation>
    </message>
    <message>
        <source>The device answers again, and the graph shows its true state.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gerät antwortet wieder, und der Graph zeigt seinen tatsächlichen Zustand.</translation>
    </message>
    <message>
        <source>The change was sent, and failed. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Änderung wurde gesendet und ist fehlgeschlagen. %1</translation>
    </message>
    <message>
        <source>Pads or links of %1 are missing from the dump.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Im Dump fehlen Pads oder Links von %1.</translation>
    </message>
    <message>
        <source>%1 has no links, so the graph says nothing about it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keine Links, daher sagt der Graph nichts darüber aus.</translation>
    </message>
    <message>
        <source>The pipeline of %1 is in use, and not every driver lets a second node join. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Pipeline von %1 ist in Gebrauch, und nicht jeder Treiber lässt einen zweiten Knoten zu. %2</translation>
    </message>
    <message>
        <source>%1 loses its source.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 verliert seine Quelle.</translation>
    </message>
    <message>
        <source>The format of %1 has not been set.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Format von %1 wurde nicht gesetzt.</translation>
    </message>
    <message>
        <source>The script names both &quot;%1&quot; and &quot;%2&quot;, but the device has only %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Skript nennt sowohl &quot;%1&quot; als auch &quot;%2&quot;, aber das Gerät hat nur %3.</translation>
    </message>
    <message>
        <source>After “||” only a single exit, true or echo is read, without braces.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nach „||“ wird nur ein einzelnes exit, true oder echo gelesen, ohne geschweifte Klammern.</translation>
    </message>
    <message numerus="yes">
        <source>Click to edit this group&apos;s %n link(s) as a matrix</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>Klicken, um %n Link dieser Gruppe als Matrix zu bearbeiten</numerusform>
            <numerusform>Klicken, um die %n Links dieser Gruppe als Matrix zu bearbeiten</numerusform>
        </translation>
    </message>
    <message>
        <source>the link from %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>den Link von %1</translation>
    </message>
    <message>
        <source>the link to %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>den Link zu %1</translation>
    </message>
    <message>
        <source>Click to switch over to %1. This first turns off %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Klicken, um auf %1 umzuschalten. Das deaktiviert zuerst %2.</translation>
    </message>
    <message numerus="yes">
        <source>Click to open this bundle of %n idle link(s)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>Klicken, um dieses Bündel aus %n ungenutztem Link zu öffnen</numerusform>
            <numerusform>Klicken, um dieses Bündel aus %n ungenutzten Links zu öffnen</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop capturing from %1 (Space, when its card is selected)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Aufnahme von %1 stoppen (Leertaste, wenn die Karte ausgewählt ist)</translation>
    </message>
    <message>
        <source>Capture from %1 (Space, when its card is selected)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Von %1 aufnehmen (Leertaste, wenn die Karte ausgewählt ist)</translation>
    </message>
    <message>
        <source>Trace each ioctl and ssh request, with its result and time.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Jeden ioctl und jede ssh-Anfrage mit Ergebnis und Dauer protokollieren.</translation>
    </message>
    <message>
        <source>The source has %1 devices; this is device %2, which has %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Quelle hat %1 Geräte; dies ist Gerät %2, das %3 enthält.</translation>
    </message>
    <message>
        <source>a whole number from 0</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>eine ganze Zahl ab 0</translation>
    </message>
    <message>
        <source>seconds from 0.001 to 86400</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Sekunden von 0.001 bis 86400</translation>
    </message>
    <message>
        <source>--view-as and --auto-levels are for a PNG file. Add -o FILE.png.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--view-as und --auto-levels gelten für eine PNG-Datei. Ergänzen Sie -o FILE.png.</translation>
    </message>
    <message>
        <source>-o - and --json cannot both have the standard output.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>-o - und --json können nicht beide die Standardausgabe nutzen.</translation>
    </message>
    <message>
        <source>No PNG was written. %1 A name that ends in .raw saves the bytes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es wurde kein PNG geschrieben. %1 Ein Name mit der Endung .raw speichert die Bytes.</translation>
    </message>
    <message>
        <source>Save the last frame: as a picture if the name ends in .png, else its raw bytes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Den letzten Frame speichern: als Bild, wenn der Name auf .png endet, sonst als Rohdaten.</translation>
    </message>
    <message>
        <source>png or raw, whatever the file&apos;s name.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>png oder raw, unabhängig vom Dateinamen.</translation>
    </message>
    <message>
        <source>Stop after so many frames (10). With 0, go on until Ctrl+C.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nach so vielen Frames stoppen (10). Mit 0 bis Strg+C weiterlaufen.</translation>
    </message>
    <message>
        <source>How long to wait for each frame (5).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Wie lange auf jeden Frame gewartet wird (5).</translation>
    </message>
    <message>
        <source>Turn on the media core&apos;s debug messages for this try. Needs root.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Debug-Meldungen des Media-Cores für diesen Versuch einschalten. Erfordert root.</translation>
    </message>
    <message>
        <source>For a PNG: RGGB, GRBG, GBRG, BGGR, swap-rb, swap-uv or swap-yc.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Für ein PNG: RGGB, GRBG, GBRG, BGGR, swap-rb, swap-uv oder swap-yc.</translation>
    </message>
    <message>
        <source>For a PNG: automatic levels and white balance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Für ein PNG: automatische Tonwertkorrektur und automatischer Weißabgleich.</translation>
    </message>
    <message>
        <source>Print the result as JSON.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Ergebnis als JSON ausgeben.</translation>
    </message>
    <message>
        <source>--read-only forbids starting a stream.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--read-only verbietet das Starten eines Streams.</translation>
    </message>
    <message>
        <source>No whole frame arrived here, so nothing was saved.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Hier kam kein vollständiger Frame an, daher wurde nichts gespeichert.</translation>
    </message>
    <message>
        <source>Likely causes:</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Wahrscheinliche Ursachen:</translation>
    </message>
    <message>
        <source>%1:</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1:</translation>
    </message>
    <message>
        <source>The kernel logged:</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Kernel hat protokolliert:</translation>
    </message>
    <message>
        <source>The kernel logged nothing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Kernel hat nichts protokolliert.</translation>
    </message>
    <message>
        <source>With --kernel-debug, the media core logs which link it rejects.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mit --kernel-debug protokolliert der Media-Core, welchen Link er ablehnt.</translation>
    </message>
    <message>
        <source>Started with it, because the driver waits for them: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mitgestartet, weil der Treiber darauf wartet: %1</translation>
    </message>
    <message>
        <source>List or set the controls of sensors and nodes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Controls von Sensoren und Knoten auflisten oder setzen.</translation>
    </message>
    <message>
        <source>Path %1 does not work. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pfad %1 funktioniert nicht. %2</translation>
    </message>
    <message>
        <source>This is a forecast: a driver can answer a real change differently.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dies ist eine Prognose: Auf eine echte Änderung kann ein Treiber anders antworten.</translation>
    </message>
    <message>
        <source>The forecast is that this fails. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Laut Prognose schlägt dies fehl. %1</translation>
    </message>
    <message>
        <source>Pick among the paths, from 0. Default: the first that works.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Einen der Pfade wählen, ab 0 gezählt. Standard: der erste, der funktioniert.</translation>
    </message>
    <message>
        <source>The size of the picture at TO.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Größe des Bildes bei TO.</translation>
    </message>
    <message>
        <source>The bus code that FROM sends, such as SRGGB8_1X8.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Buscode, den FROM sendet, etwa SRGGB8_1X8.</translation>
    </message>
    <message>
        <source>The pixel format of TO, such as NV12.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Pixelformat von TO, etwa NV12.</translation>
    </message>
    <message>
        <source>--pixel-format needs a video node, and %1 is not one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--pixel-format braucht einen Video-Knoten, und %1 ist keiner.</translation>
    </message>
    <message>
        <source>not known</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>nicht lesbar</translation>
    </message>
    <message>
        <source>shown only</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>nur Anzeige</translation>
    </message>
    <message>
        <source>read-only</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>schreibgeschützt</translation>
    </message>
    <message>
        <source>button</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Taste</translation>
    </message>
    <message>
        <source>%1 to %2 bytes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 bis %2 Bytes</translation>
    </message>
    <message>
        <source>bits %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Bits %1</translation>
    </message>
    <message>
        <source>%1 to %2 in steps of %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 bis %2 in Schritten von %3</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>default %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Standard %1</translation>
    </message>
    <message>
        <source>inactive</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>inaktiv</translation>
    </message>
    <message>
        <source>grabbed</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>gesperrt</translation>
    </message>
    <message>
        <source>volatile</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>flüchtig</translation>
    </message>
    <message>
        <source>changes the format</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>ändert das Format</translation>
    </message>
    <message>
        <source>There are no controls.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es gibt keine Controls.</translation>
    </message>
    <message>
        <source>Controls need a device node, and v4l2-ctl on the board.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Controls brauchen einen Geräteknoten und v4l2-ctl auf dem Board.</translation>
    </message>
    <message>
        <source>The file does not have these controls. No dump has any.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Datei enthält diese Controls nicht. Ein Dump enthält nie welche.</translation>
    </message>
    <message>
        <source>Controls need a V4L2 device node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Controls brauchen einen V4L2-Geräteknoten.</translation>
    </message>
    <message>
        <source>%1 is left out, because opening it powers it up. Name it to see its controls.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 wird ausgelassen, weil das Öffnen das Gerät einschaltet. Geben Sie den Namen an, um die Controls zu sehen.</translation>
    </message>
    <message>
        <source>%1 changed from %2 to %3. The downstream pads must be set to match.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat sich von %2 zu %3 geändert. Die nachfolgenden Pads müssen angepasst werden.</translation>
    </message>
    <message>
        <source>Write a control as NAME=VALUE, not &quot;%1&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Schreiben Sie ein Control als NAME=VALUE, nicht als „%1“.</translation>
    </message>
    <message>
        <source>--read-only forbids changes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--read-only verbietet Änderungen.</translation>
    </message>
    <message>
        <source>The source is not a live device, so the changes were made in memory only.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Quelle ist kein echtes Gerät, daher wurden die Änderungen nur im Speicher vorgenommen.</translation>
    </message>
    <message>
        <source>a4, letter, or WxH in millimetres from 20 to 5000</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>a4, letter oder WxH in Millimetern von 20 bis 5000</translation>
    </message>
    <message>
        <source>Not in the picture: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nicht im Bild: %1</translation>
    </message>
    <message>
        <source>--page is for svg, png and pdf, not for %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--page gilt für svg, png und pdf, nicht für %1.</translation>
    </message>
    <message>
        <source>Fit the picture to a4, letter, or WxH in millimetres, with names of 7 pt or more.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Bild in a4, letter oder WxH in Millimetern einpassen, mit Namen von mindestens 7 pt.</translation>
    </message>
    <message>
        <source>Draw a switch on each link, as the window does.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Auf jedem Link einen Schalter zeichnen, wie im Fenster.</translation>
    </message>
    <message>
        <source>In a snapshot or script, also save the controls of lenses and flashes. This powers them up.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>In einem Snapshot oder Skript auch die Controls von Objektiven und Blitzen speichern. Das schaltet diese ein.</translation>
    </message>
    <message>
        <source>%1: automatic</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: automatisch</translation>
    </message>
    <message>
        <source>%1 × %2 mm, with names of %3 pt</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 × %2 mm, mit Namen in %3 pt</translation>
    </message>
    <message>
        <source>Fit to a page</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>In eine Seite einpassen</translation>
    </message>
    <message>
        <source>No</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Letter</source>
        <comment>paper size</comment>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Letter</translation>
    </message>
    <message>
        <source>Other size</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Andere Größe</translation>
    </message>
    <message>
        <source>Room on the page</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Platz auf der Seite</translation>
    </message>
    <message>
        <source>Switches on links</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Schalter auf Links</translation>
    </message>
    <message>
        <source>Printed size</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Druckgröße</translation>
    </message>
    <message>
        <source>Width on the page</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Breite auf der Seite</translation>
    </message>
    <message>
        <source>Height on the page</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Höhe auf der Seite</translation>
    </message>
    <message>
        <source> mm</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation> mm</translation>
    </message>
    <message>
        <source>Whichever fits best</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Was am besten passt</translation>
    </message>
    <message>
        <source>Play button, F6</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abspieltaste, F6</translation>
    </message>
    <message>
        <source>Show a capture node&apos;s picture, or stop</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Bild eines Aufnahmeknotens zeigen oder stoppen</translation>
    </message>
    <message>
        <source>Toggle the link, open the stack, play, or apply the remedy</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Link umschalten, Stapel öffnen, abspielen oder Abhilfe anwenden</translation>
    </message>
    <message>
        <source>Planned changes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Geplante Änderungen</translation>
    </message>
    <message>
        <source>the formats of idle pads</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>die Formate ungenutzter Pads</translation>
    </message>
    <message>
        <source>all formats</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>alle Formate</translation>
    </message>
    <message>
        <source>pads without a link here</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pads, die hier keinen Link haben</translation>
    </message>
    <message>
        <source>the device nodes of sub-devices</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>die Geräteknoten der Subdevices</translation>
    </message>
    <message>
        <source>the device nodes of idle sub-devices</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>die Geräteknoten ungenutzter Subdevices</translation>
    </message>
    <message>
        <source>disabled links</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>deaktivierte Links</translation>
    </message>
    <message>
        <source>idle entities</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>ungenutzte Entitäten</translation>
    </message>
    <message>
        <source>entities with only immutable links</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Entitäten, die nur an unveränderlichen Links hängen</translation>
    </message>
    <message>
        <source>Left out to fit the page: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Weggelassen, damit es auf die Seite passt: %1</translation>
    </message>
    <message>
        <source>The graph does not fit this page with names of %1 pt: it needs about %2 by %3 mm. Choose a larger page, or only one entity&apos;s pipeline.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Graph passt mit Namen in %1 pt nicht auf diese Seite: Er braucht etwa %2 × %3 mm. Wählen Sie eine größere Seite oder nur die Pipeline einer Entität.</translation>
    </message>
    <message>
        <source>compound: shown only</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>zusammengesetzt: nur Anzeige</translation>
    </message>
    <message>
        <source>write-only</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>nur schreibbar</translation>
    </message>
    <message>
        <source>%1: %2 to %3, by default %4</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: %2 bis %3, Standard %4</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Auslösen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Write it like 128 or 0x80.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist keine Zahl. Schreiben Sie sie wie 128 oder 0x80.</translation>
    </message>
    <message>
        <source>Controls</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Controls</translation>
    </message>
    <message>
        <source>Read</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Reading them opens this device, which can power a lens up and move it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Lesen öffnet dieses Gerät, was ein Objektiv einschalten und bewegen kann.</translation>
    </message>
    <message>
        <source>Read again</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Neu lesen</translation>
    </message>
    <message>
        <source>This entity has no controls.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Diese Entität hat keine Controls.</translation>
    </message>
    <message>
        <source>No format is set</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kein Format gesetzt</translation>
    </message>
    <message>
        <source>Stream %1: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Stream %1: %2</translation>
    </message>
    <message>
        <source>Crop %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Crop %1</translation>
    </message>
    <message>
        <source>Compose %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Compose %1</translation>
    </message>
    <message>
        <source>No format can be read</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kein Format lesbar</translation>
    </message>
    <message>
        <source>Pads</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pads</translation>
    </message>
    <message>
        <source>Edit</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Edit pad %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pad %1 bearbeiten</translation>
    </message>
    <message>
        <source>The choices could not be read. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Auswahlmöglichkeiten ließen sich nicht lesen. %1</translation>
    </message>
    <message>
        <source>Not checked (%1)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nicht geprüft (%1)</translation>
    </message>
    <message numerus="yes">
        <source>%n link(s) through or past them</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n Link hindurch oder daran vorbei</numerusform>
            <numerusform>%n Links hindurch oder daran vorbei</numerusform>
        </translation>
    </message>
    <message>
        <source>In any order: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>In beliebiger Reihenfolge: %1</translation>
    </message>
    <message>
        <source>dynamic, enabled</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>dynamisch, aktiviert</translation>
    </message>
    <message>
        <source>dynamic, disabled</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>dynamisch, deaktiviert</translation>
    </message>
    <message>
        <source>Save</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save as PNG…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Als PNG speichern…</translation>
    </message>
    <message>
        <source>Save as PNG with automatic levels…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Als PNG mit automatischer Tonwertkorrektur speichern…</translation>
    </message>
    <message>
        <source>Save the raw bytes…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Rohdaten speichern…</translation>
    </message>
    <message>
        <source>Save the frame</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Frame speichern</translation>
    </message>
    <message>
        <source>Picture</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Histogramm</translation>
    </message>
    <message>
        <source>Red, green and blue of the picture as it is shown, from black to white.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Rot, Grün und Blau des angezeigten Bildes, von Schwarz bis Weiß.</translation>
    </message>
    <message>
        <source>No stream can be started: qmediactl was started with --read-only.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es kann kein Stream gestartet werden: qmediactl wurde mit --read-only gestartet.</translation>
    </message>
    <message>
        <source>A file has no picture. Open the device itself to see one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine Datei liefert kein Bild. Öffnen Sie das Gerät selbst, um eines zu sehen.</translation>
    </message>
    <message>
        <source>1:1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>1:1</translation>
    </message>
    <message>
        <source>Auto levels</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Auto-Tonwert</translation>
    </message>
    <message>
        <source>Automatic levels and white balance, on screen only.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Automatische Tonwertkorrektur und automatischer Weißabgleich, nur auf dem Bildschirm.</translation>
    </message>
    <message>
        <source>View as</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Anzeigen als</translation>
    </message>
    <message>
        <source>Try another Bayer order, or swap channels. The device is not touched.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine andere Bayer-Anordnung probieren oder Kanäle tauschen. Das Gerät bleibt unberührt.</translation>
    </message>
    <message>
        <source>Save this frame as PNG, or as raw bytes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Diesen Frame als PNG oder als Rohdaten speichern.</translation>
    </message>
    <message>
        <source>Enlarge</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Enlarge the picture over the graph (F11).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dem Bild den Platz des Graphen geben (F11).</translation>
    </message>
    <message>
        <source>Starting the stream…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Stream wird gestartet…</translation>
    </message>
    <message>
        <source>The stream has started. Waiting for the first frame…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Stream ist gestartet. Warten auf den ersten Frame…</translation>
    </message>
    <message>
        <source>This device has no capture node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dieses Gerät hat keinen Aufnahmeknoten.</translation>
    </message>
    <message>
        <source>Press the play button on a capture node to see its picture here.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Drücken Sie die Abspieltaste eines Aufnahmeknotens, um hier sein Bild zu sehen.</translation>
    </message>
    <message>
        <source>View as: altered</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Anzeigen als: geändert</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Capture node</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Aufnahmeknoten</translation>
    </message>
    <message>
        <source>Frame format</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Frame-Format</translation>
    </message>
    <message>
        <source>Figures</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>Under the pointer</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Unter dem Mauszeiger</translation>
    </message>
    <message>
        <source>Stop</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>Play</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>The stream was refused</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Stream wurde abgelehnt</translation>
    </message>
    <message>
        <source>The node is busy</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Knoten ist belegt</translation>
    </message>
    <message>
        <source>No frame came</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es kam kein Frame</translation>
    </message>
    <message>
        <source>The frames stopped coming</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es kommen keine Frames mehr</translation>
    </message>
    <message>
        <source>Every frame was damaged</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Jeder Frame war beschädigt</translation>
    </message>
    <message>
        <source>The device is gone</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gerät ist verschwunden</translation>
    </message>
    <message>
        <source>The stream failed</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Stream ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>Why there is no picture</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Warum es kein Bild gibt</translation>
    </message>
    <message>
        <source>Kernel log</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kernel-Log</translation>
    </message>
    <message>
        <source>Try again with kernel debug</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mit Kernel-Debug erneut versuchen</translation>
    </message>
    <message>
        <source>The kernel wrote nothing during this try.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Kernel hat bei diesem Versuch nichts protokolliert.</translation>
    </message>
    <message>
        <source>%1, and try again</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 und erneut versuchen</translation>
    </message>
    <message>
        <source>%1, as the driver says</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1, wie vom Treiber gemeldet</translation>
    </message>
    <message>
        <source>Grey, as the driver says</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Grau, wie vom Treiber gemeldet</translation>
    </message>
    <message>
        <source>Swap red and blue</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Rot und Blau tauschen</translation>
    </message>
    <message>
        <source>Swap U and V</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>U und V tauschen</translation>
    </message>
    <message>
        <source>Swap luma and chroma</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Luma und Chroma tauschen</translation>
    </message>
    <message>
        <source>Play with kernel debug</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mit Kernel-Debug abspielen</translation>
    </message>
    <message>
        <source>Connect a pipeline…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pipeline verbinden…</translation>
    </message>
    <message>
        <source>Open a board over ssh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Board über ssh öffnen</translation>
    </message>
    <message>
        <source>Open a board over ss&amp;h…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Board über ss&amp;h öffnen…</translation>
    </message>
    <message>
        <source>Remote board</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Entferntes Board</translation>
    </message>
    <message>
        <source>&amp;Connect a pipeline…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Pipeline verbinden…</translation>
    </message>
    <message>
        <source>Play or &amp;stop</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abspielen oder &amp;stoppen</translation>
    </message>
    <message>
        <source>Connect pipeline</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pipeline verbinden</translation>
    </message>
    <message>
        <source>&amp;Enlarge the preview</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Vorschau vergrößern</translation>
    </message>
    <message>
        <source>Pre&amp;view</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Vorschau</translation>
    </message>
    <message>
        <source>Connect and play</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Verbinden und abspielen</translation>
    </message>
    <message>
        <source>The demo has no kernel, and so no log.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Demo hat keinen Kernel und daher kein Log.</translation>
    </message>
    <message>
        <source>%1 has %2 open.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat %2 geöffnet.</translation>
    </message>
    <message>
        <source>%1 has claimed the whole device.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat das ganze Gerät belegt.</translation>
    </message>
    <message>
        <source>No user of the node can be seen. It may be another user&apos;s program, or the driver may share the hardware with another stream.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es ist kein Nutzer des Knotens zu sehen. Es kann das Programm eines anderen Benutzers sein, oder der Treiber teilt die Hardware mit einem anderen Stream.</translation>
    </message>
    <message>
        <source>A chip did not answer. Check the sensor&apos;s power, clock, reset line, I²C address and cable.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Chip hat nicht geantwortet. Prüfen Sie Stromversorgung, Takt, Reset-Leitung, I²C-Adresse und Kabel des Sensors.</translation>
    </message>
    <message>
        <source>There is not enough memory or bandwidth for frames of this size. Try a smaller format, or reserve more contiguous memory with cma= on the kernel&apos;s command line.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Für Frames dieser Größe reicht der Speicher oder die Bandbreite nicht. Versuchen Sie ein kleineres Format, oder reservieren Sie mit cma= in der Kernel-Befehlszeile mehr zusammenhängenden Speicher.</translation>
    </message>
    <message>
        <source>The driver has a rule that check does not know. The kernel&apos;s log may name it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber hat eine Regel, die check nicht kennt. Das Kernel-Log nennt sie vielleicht.</translation>
    </message>
    <message>
        <source>A metadata node usually delivers only while a picture node of its pipeline streams.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Metadaten-Knoten liefert meist nur, während ein Bildknoten seiner Pipeline streamt.</translation>
    </message>
    <message>
        <source>The pictures come from memory, and no program feeds %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Bilder kommen aus dem Speicher, und kein Programm speist %1.</translation>
    </message>
    <message>
        <source>%1 detects no signal at its input.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 erkennt am Eingang kein Signal.</translation>
    </message>
    <message>
        <source>The signal at the input of %1 may be missing, or of another standard.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Signal am Eingang von %1 fehlt vielleicht oder hat eine andere Norm.</translation>
    </message>
    <message>
        <source>The receiver does not lock on to the sensor. Compare the link frequency, the number and order of the lanes and the clock mode in the device tree with the sensor&apos;s.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Empfänger synchronisiert sich nicht auf den Sensor. Vergleichen Sie die Link-Frequenz, Anzahl und Reihenfolge der Lanes und den Taktmodus im Device Tree mit denen des Sensors.</translation>
    </message>
    <message>
        <source>The sensor sends nothing. Check its cable, power and clock, and whether it waits for a trigger.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Sensor sendet nichts. Prüfen Sie Kabel, Stromversorgung und Takt, und ob er auf einen Trigger wartet.</translation>
    </message>
    <message>
        <source>The sensor sends another size, data type or virtual channel than the receiver expects.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Sensor sendet eine andere Größe, einen anderen Datentyp oder einen anderen virtuellen Kanal, als der Empfänger erwartet.</translation>
    </message>
    <message>
        <source>A frame takes longer than the timeout, as with a long exposure, or the driver gets no interrupt.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Frame dauert länger als das Zeitlimit, etwa bei langer Belichtung, oder der Treiber erhält keinen Interrupt.</translation>
    </message>
    <message>
        <source>The link is unreliable or too fast for the receiver. Check the cable and the link frequency, and try a smaller size or a lower frame rate.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Verbindung ist unzuverlässig oder für den Empfänger zu schnell. Prüfen Sie Kabel und Link-Frequenz, und versuchen Sie eine kleinere Größe oder eine niedrigere Bildrate.</translation>
    </message>
    <message>
        <source>Try the test pattern of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Testbild von %1 probieren</translation>
    </message>
    <message>
        <source>Only root may read the kernel&apos;s log here. Run as root, or allow it with &quot;sysctl kernel.dmesg_restrict=0&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Hier darf nur root das Kernel-Log lesen. Führen Sie das Programm als root aus, oder erlauben Sie es mit „sysctl kernel.dmesg_restrict=0“.</translation>
    </message>
    <message>
        <source>/dev/kmsg cannot be read: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>/dev/kmsg lässt sich nicht lesen: %1.</translation>
    </message>
    <message>
        <source>The frame is not a whole JPEG picture.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Frame ist kein vollständiges JPEG-Bild.</translation>
    </message>
    <message>
        <source>The JPEG picture has %1×%2 pixels, which is more than the node&apos;s format.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das JPEG-Bild hat %1×%2 Pixel und ist damit größer als das Format des Knotens.</translation>
    </message>
    <message>
        <source>This node delivers metadata, which has no picture.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dieser Knoten liefert Metadaten, die kein Bild enthalten.</translation>
    </message>
    <message>
        <source>The pixel format %1 cannot be shown, but its raw bytes can be saved.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Pixelformat %1 lässt sich nicht anzeigen, aber die Rohdaten lassen sich speichern.</translation>
    </message>
    <message>
        <source>A picture of %1×%2 pixels cannot be shown.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Bild mit %1×%2 Pixeln lässt sich nicht anzeigen.</translation>
    </message>
    <message>
        <source>The driver gives %1 bytes per line, but a line of %2 pixels of %3 takes %4.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber gibt %1 Bytes je Zeile an, aber eine Zeile mit %2 Pixeln in %3 braucht %4.</translation>
    </message>
    <message>
        <source>v4l2-ctl ended on the board. Its last line for %1 was: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>v4l2-ctl wurde auf dem Board beendet. Seine letzte Zeile für %1 war: %2</translation>
    </message>
    <message>
        <source>The kernel&apos;s log cannot be read: the board has no dmesg or no tail.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Kernel-Log lässt sich nicht lesen: Dem Board fehlt dmesg oder tail.</translation>
    </message>
    <message>
        <source>The kernel&apos;s log cannot be read: log in as root. The board answered: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Kernel-Log lässt sich nicht lesen: Melden Sie sich als root an. Das Board antwortete: %1</translation>
    </message>
    <message>
        <source>The connection ended before the kernel&apos;s log could be read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Verbindung endete, bevor das Kernel-Log gelesen werden konnte.</translation>
    </message>
    <message>
        <source>%1 did not open a second session on the connection. Its ssh server must allow two.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat auf der Verbindung keine zweite Sitzung geöffnet. Der ssh-Server muss zwei erlauben.</translation>
    </message>
    <message>
        <source>%1 is busy: %2 gave %3 (%4).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist belegt: %2 ergab %3 (%4).</translation>
    </message>
    <message>
        <source>%1 refused to stream: %2 gave %3 (%4).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat das Streamen abgelehnt: %2 ergab %3 (%4).</translation>
    </message>
    <message>
        <source>The stream on %1 failed: %2 gave %3 (%4).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Stream auf %1 ist abgebrochen: %2 ergab %3 (%4).</translation>
    </message>
    <message>
        <source>The driver waits until %1 streams too. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber wartet, bis auch %1 streamt. %2</translation>
    </message>
    <message numerus="yes">
        <source>%n frame(s)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n Frame</numerusform>
            <numerusform>%n Frames</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 fps</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 fps</translation>
    </message>
    <message>
        <source>%1 dropped</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 verloren</translation>
    </message>
    <message>
        <source>%1 flagged as damaged</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 als beschädigt markiert</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 unvollständig</translation>
    </message>
    <message>
        <source>%1 skipped in transfer</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 auf dem Weg hierher übersprungen</translation>
    </message>
    <message>
        <source>The kernel&apos;s debug messages cannot be turned on: that takes CONFIG_DYNAMIC_DEBUG, and before Linux 5.7 a mounted debugfs.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Debug-Meldungen des Kernels lassen sich nicht einschalten: Dazu braucht es CONFIG_DYNAMIC_DEBUG und vor Linux 5.7 ein eingehängtes debugfs.</translation>
    </message>
    <message>
        <source>The kernel&apos;s debug messages cannot be turned on: only root may do that.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Debug-Meldungen des Kernels lassen sich nicht einschalten: Das darf nur root.</translation>
    </message>
    <message>
        <source>The kernel&apos;s debug messages cannot be turned on: the board has no grep.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Debug-Meldungen des Kernels lassen sich nicht einschalten: Dem Board fehlt grep.</translation>
    </message>
    <message>
        <source>%1 started, but no frame came within %2 s.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist gestartet, aber innerhalb von %2 s kam kein Frame.</translation>
    </message>
    <message>
        <source>%1 was stopped before the first frame.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 wurde vor dem ersten Frame gestoppt.</translation>
    </message>
    <message>
        <source>%1 delivered frames, and then none for %2 s.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 lieferte Frames und dann %2 s lang keinen mehr.</translation>
    </message>
    <message>
        <source>The driver of %1 flagged every frame as damaged.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber von %1 hat jeden Frame als beschädigt markiert.</translation>
    </message>
    <message>
        <source>%1 delivers frames.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 liefert Frames.</translation>
    </message>
    <message>
        <source>%1 has no v4l2-ctl, which a stream needs. Install v4l-utils there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Auf %1 fehlt v4l2-ctl, das für einen Stream nötig ist. Installieren Sie dort v4l-utils.</translation>
    </message>
    <message>
        <source>%1 has to stream metadata, but v4l2-ctl starts only its queue for pictures. Run qmediactl on the board itself.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 muss Metadaten streamen, aber v4l2-ctl startet nur die Warteschlange für Bilder. Führen Sie qmediactl auf dem Board selbst aus.</translation>
    </message>
    <message>
        <source>A dump or a snapshot cannot stream. Open the device itself, or the demo.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Dump oder Snapshot kann nicht streamen. Öffnen Sie das Gerät selbst oder die Demo.</translation>
    </message>
    <message>
        <source>%1 is not a capture node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist kein Aufnahmeknoten.</translation>
    </message>
    <message>
        <source>%1 cannot lock on to its signal (%2). Check the cable, and let the source settle.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 kann sich nicht auf das Signal synchronisieren (%2). Prüfen Sie das Kabel, und warten Sie, bis die Quelle stabil ist.</translation>
    </message>
    <message>
        <source>The signal at %1 is beyond what it can take (%2). Set the source to another mode.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Signal an %1 liegt außerhalb des unterstützten Bereichs (%2). Stellen Sie die Quelle auf einen anderen Modus.</translation>
    </message>
    <message>
        <source>%1 has no signal (%2). Check the cable and the source; an HDMI source sends nothing until the receiver has an EDID.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat kein Signal (%2). Prüfen Sie Kabel und Quelle; eine HDMI-Quelle sendet nichts, bis der Empfänger eine EDID hat.</translation>
    </message>
    <message>
        <source>%1 detects %2, but is set to %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 erkennt %2, ist aber auf %3 eingestellt.</translation>
    </message>
    <message>
        <source>%1 has no device node, so its format cannot be read or set. Sub-device nodes appear only once every device that the receiver waits for has probed, and only in a kernel with CONFIG_VIDEO_V4L2_SUBDEV_API.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keinen Geräteknoten, daher lässt sich das Format weder lesen noch setzen. Subdevice-Knoten erscheinen erst, wenn jedes Gerät, auf das der Empfänger wartet, seinen Probe abgeschlossen hat, und nur in einem Kernel mit CONFIG_VIDEO_V4L2_SUBDEV_API.</translation>
    </message>
    <message>
        <source>%1 needs frame descriptors from its sensor, and STREAMON gives ENOTTY without them. No ioctl shows whether a driver has them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 braucht Frame-Deskriptoren vom Sensor, und ohne sie ergibt STREAMON ENOTTY. Kein ioctl zeigt, ob ein Treiber sie hat.</translation>
    </message>
    <message>
        <source>%1 needs a pixel-rate control on %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 braucht ein Pixelraten-Control an %2.</translation>
    </message>
    <message>
        <source>%1 has no pixel-rate control, which %2 needs to set up its lanes. Only the source&apos;s driver can add one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat kein Pixelraten-Control, das %2 zum Einrichten der Lanes braucht. Nur der Treiber der Quelle kann eines hinzufügen.</translation>
    </message>
    <message>
        <source>The graph has no sensor and no link, so a driver did not bind.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Graph hat keinen Sensor und keinen Link, also wurde ein Treiber nicht gebunden.</translation>
    </message>
    <message>
        <source>The graph has no sensor, so its driver did not bind.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Graph hat keinen Sensor, also wurde dessen Treiber nicht gebunden.</translation>
    </message>
    <message>
        <source>Look at its endpoints in the device tree or ACPI tables, at the kernel&apos;s log, and for a deferred probe in /sys/kernel/debug/devices_deferred.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Prüfen Sie seine Endpunkte im Device Tree oder in den ACPI-Tabellen und das Kernel-Log, und suchen Sie in /sys/kernel/debug/devices_deferred nach einem zurückgestellten Probe.</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2. Run as root, or join the group of the node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 lässt sich nicht öffnen: %2. Führen Sie das Programm als root aus, oder treten Sie der Gruppe des Knotens bei.</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2. On many drivers that powers its pipeline up, so look in the kernel&apos;s log for the entity that failed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 lässt sich nicht öffnen: %2. Bei vielen Treibern schaltet das Öffnen die Pipeline ein; suchen Sie daher im Kernel-Log nach der Entität, bei der das fehlschlug.</translation>
    </message>
    <message>
        <source>The format of the idle node %1 does not fit its pad. On some drivers that stops the other nodes too.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Format des ungenutzten Knotens %1 passt nicht zu seinem Pad. Bei manchen Treibern blockiert das auch die anderen Knoten.</translation>
    </message>
    <message>
        <source>The routes of %1 are hidden, and its formats do not show which input leads to %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Routen von %1 sind verborgen, und die Formate zeigen nicht, welcher Eingang zu %2 führt.</translation>
    </message>
    <message>
        <source>%1 starts whatever the state of its pipeline, and gets buffers only while pictures flow.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 startet unabhängig vom Zustand der Pipeline und erhält nur Puffer, solange Bilder fließen.</translation>
    </message>
    <message>
        <source>If %1 is generating a test pattern, that is no obstacle.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Falls %1 ein Testbild erzeugt, ist das kein Hindernis.</translation>
    </message>
    <message>
        <source>That is EPIPE under the kernel&apos;s default rule, which most drivers use.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nach der Standardregel des Kernels, die die meisten Treiber verwenden, ergibt das EPIPE.</translation>
    </message>
    <message>
        <source>The driver refuses this link, probably because %1 is enabled.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber lehnt diesen Link ab, vermutlich weil %1 aktiviert ist.</translation>
    </message>
    <message>
        <source>The driver refuses this link while %1 is enabled.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber lehnt diesen Link ab, solange %1 aktiviert ist.</translation>
    </message>
    <message>
        <source>The driver is busy, perhaps with another pipeline. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber ist belegt, vielleicht mit einer anderen Pipeline. %1</translation>
    </message>
    <message>
        <source>The driver is busy, although nothing streams. A program may have buffers allocated, or the driver has a rule of its own.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber ist belegt, obwohl nichts streamt. Vielleicht hat ein Programm Puffer angelegt, oder der Treiber hat eine eigene Regel.</translation>
    </message>
    <message>
        <source>The device is busy: a pipeline seems to be streaming, on a video node that cannot be asked.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gerät ist belegt: Eine Pipeline scheint zu streamen, auf einem Video-Knoten, der sich nicht abfragen lässt.</translation>
    </message>
    <message>
        <source>the pixel format %1 is %2, but the bus code %3 is %4, which needs %5</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>das Pixelformat %1 ist %2, aber der Buscode %3 ist %4 und braucht %5</translation>
    </message>
    <message>
        <source>the node&apos;s format was never set, so its scaler would be given the size 0×0</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>das Format des Knotens wurde nie gesetzt, daher bekäme sein Skalierer die Größe 0×0</translation>
    </message>
    <message>
        <source>for each field</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>je Halbbild</translation>
    </message>
    <message>
        <source>It is not known whether %1 can turn %2 into %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es ist unbekannt, ob %1 %2 in %3 umwandeln kann.</translation>
    </message>
    <message>
        <source>Each program sets its own format on %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Jedes Programm setzt auf %1 sein eigenes Format.</translation>
    </message>
    <message>
        <source>%1 keeps its crop, %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 behält den Crop %2 bei.</translation>
    </message>
    <message>
        <source>%1 has no picture size. A video receiver needs a signal; for another source, ask for a size.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keine Bildgröße. Ein Videoempfänger braucht ein Signal; geben Sie bei einer anderen Quelle eine Größe an.</translation>
    </message>
    <message>
        <source>%1 does not take %2 from %3. It would take %4.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 nimmt %2 von %3 nicht an. Möglich wäre: %4.</translation>
    </message>
    <message>
        <source>%1 does not give %2. It would give %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 liefert %2 nicht. Möglich wäre: %3.</translation>
    </message>
    <message>
        <source>%1 gives %2, and nothing on the path scales to %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 liefert %2, und nichts auf dem Pfad skaliert auf %3.</translation>
    </message>
    <message>
        <source>%1 leads to pad %2, not to pad %3. Its routes are hidden, so they cannot be changed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 führt zu Pad %2, nicht zu Pad %3. Die Routen sind verborgen und lassen sich daher nicht ändern.</translation>
    </message>
    <message>
        <source>%1 cannot store %2 from %3 as %4. It would take %5.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 kann %2 von %3 nicht als %4 speichern. Möglich wäre: %5.</translation>
    </message>
    <message>
        <source>%1 has no pixel format for %2 from %3. It has %4.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat kein Pixelformat für %2 von %3. Vorhanden: %4.</translation>
    </message>
    <message>
        <source>That node takes metadata, and no route brings it any from this source.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dieser Knoten nimmt Metadaten an, und keine Route bringt ihm welche von dieser Quelle.</translation>
    </message>
    <message>
        <source>The routes of %1 are hidden, so they cannot be changed, and its formats show that they lead elsewhere.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Routen von %1 sind verborgen und lassen sich daher nicht ändern, und die Formate zeigen, dass sie anderswohin führen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the size of a picture, such as 1920x1080.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist keine Bildgröße wie etwa 1920x1080.</translation>
    </message>
    <message>
        <source>No format was found that the whole pipeline takes, after many tries.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Auch nach vielen Versuchen wurde kein Format gefunden, das die ganze Pipeline annimmt.</translation>
    </message>
    <message>
        <source>The earlier steps were rolled back, except that a pad cannot return to having no format: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die früheren Schritte wurden zurückgenommen, nur kann ein Pad nicht in den Zustand ohne Format zurückkehren: %1.</translation>
    </message>
    <message>
        <source>The earlier steps were rolled back, and the driver filled in a field order or colorimetry that had been left open.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die früheren Schritte wurden zurückgenommen, und der Treiber hat eine zuvor offene Halbbildfolge oder Farbmetrik ergänzt.</translation>
    </message>
    <message>
        <source>%1 has no control %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat kein Control %2.</translation>
    </message>
    <message>
        <source>%1 can only be read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 lässt sich nur lesen.</translation>
    </message>
    <message>
        <source>%1 cannot be changed while streaming.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber sperrt %1, solange er streamt.</translation>
    </message>
    <message>
        <source>This source does not have the controls of %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Diese Quelle enthält die Controls von %1 nicht.</translation>
    </message>
    <message>
        <source>A stream over ssh needs a temporary folder on this machine, and none can be made.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Stream über ssh braucht einen temporären Ordner auf diesem Rechner, und es lässt sich keiner anlegen.</translation>
    </message>
    <message>
        <source>The controls of %1 cannot be read. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Controls von %1 lassen sich nicht lesen. %2</translation>
    </message>
    <message>
        <source>Set %1 of %2 to %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 von %2 auf %3 setzen</translation>
    </message>
    <message>
        <source>Blocks in any order</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Blöcke in beliebiger Reihenfolge</translation>
    </message>
    <message numerus="yes">
        <source>%n idle entity(s) in groups</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n ungenutzte Entität in Gruppen</numerusform>
            <numerusform>%n ungenutzte Entitäten in Gruppen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n idle link(s) in bundles</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n ungenutzter Link in Bündeln</numerusform>
            <numerusform>%n ungenutzte Links in Bündeln</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 takes a text of %2 to %3 bytes, not “%4”.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 nimmt einen Text von %2 bis %3 Bytes an, nicht „%4“.</translation>
    </message>
    <message>
        <source>%1 has no item “%2”. It takes: %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keinen Eintrag „%2“. Möglich sind: %3.</translation>
    </message>
    <message>
        <source>This source does not have the controls of %1, so they are left out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Diese Quelle enthält die Controls von %1 nicht, daher werden sie ausgelassen.</translation>
    </message>
    <message>
        <source>v4l2-ctl cannot set the size of a metadata format.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>v4l2-ctl kann die Größe eines Metadatenformats nicht setzen.</translation>
    </message>
    <message>
        <source>v4l2-ctl cannot set a text with a comma, a quote or a line break.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>v4l2-ctl kann keinen Text mit Komma, Anführungszeichen oder Zeilenumbruch setzen.</translation>
    </message>
    <message>
        <source>Line %1 starts a pad beyond those that its entity declares, so the pad is left out: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 beginnt ein Pad über die von seiner Entität angegebenen hinaus, daher wird es ausgelassen: %2</translation>
    </message>
    <message>
        <source>%1 needs the route %2, but routes cannot be set here.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 braucht die Route %2, aber hier lassen sich keine Routen setzen.</translation>
    </message>
    <message>
        <source>%1 shows no routes here, so its routes are neither set nor checked.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 zeigt hier keine Routen, daher werden sie weder gesetzt noch geprüft.</translation>
    </message>
    <message>
        <source>%1 captures or displays, so this line is skipped, with any format or control that it sets.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 nimmt auf oder zeigt an, daher wird diese Zeile übersprungen, samt allen Formaten und Controls, die sie setzt.</translation>
    </message>
    <message>
        <source>%1 Run such a script on the board, and then take a snapshot with “qmediactl export”.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Führen Sie ein solches Skript auf dem Board aus, und erstellen Sie dann mit „qmediactl export“ einen Snapshot.</translation>
    </message>
    <message>
        <source>A quote or bracket is not closed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Anführungszeichen oder eine Klammer ist nicht geschlossen.</translation>
    </message>
    <message>
        <source>“%1” is not among the options of %2 that set links, routes, formats and controls.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ gehört nicht zu den Optionen von %2, die Links, Routen, Formate und Controls setzen.</translation>
    </message>
    <message>
        <source>The flags of a rectangle are left out, so the driver may round it either way.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Flags eines Rechtecks werden ausgelassen, daher kann der Treiber es auf- oder abrunden.</translation>
    </message>
    <message>
        <source>Capturing is skipped: the --stream options of v4l2-ctl are not applied.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Aufnahme wird übersprungen: Die --stream-Optionen von v4l2-ctl werden nicht angewendet.</translation>
    </message>
    <message>
        <source>The value does not fit the type of the control.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Wert passt nicht zum Typ des Controls.</translation>
    </message>
    <message>
        <source>Run dmesg to see the kernel&apos;s log.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Führen Sie dmesg aus, um das Kernel-Log zu sehen.</translation>
    </message>
    <message>
        <source>The driver of %1 does not answer: it hangs, or it has crashed. The node may stay busy until a reboot.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber von %1 antwortet nicht: Er hängt oder ist abgestürzt. Der Knoten kann bis zu einem Neustart belegt bleiben.</translation>
    </message>
    <message>
        <source>%1 gets the frame&apos;s raw bytes. Only a name that ends in .png gives a picture.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 erhält die Rohdaten des Frames. Nur ein Name mit der Endung .png ergibt ein Bild.</translation>
    </message>
    <message>
        <source>In a pixel format, case counts: %1 has no %2, but it has %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Bei Pixelformaten zählt die Groß- und Kleinschreibung: %1 hat kein %2, aber %3.</translation>
    </message>
    <message>
        <source>Data flows the other way, so name the source first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Bilder fließen in die andere Richtung; nennen Sie also zuerst die Quelle.</translation>
    </message>
    <message>
        <source>Leaving at once. Still to be put back:</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Sofortiges Ende. Noch zurückzusetzen:</translation>
    </message>
    <message>
        <source>Stopping, and rolling back. Press Ctrl+C again to leave at once.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abbruch; die Änderungen werden zurückgenommen. Ein zweites Strg+C beendet sofort.</translation>
    </message>
    <message>
        <source>Connect anyway</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Trotzdem verbinden</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gestoppt</translation>
    </message>
    <message>
        <source>The set-up has changed since this try.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Konfiguration hat sich seit diesem Versuch geändert.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Stop this change, and roll it back</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Diese Änderung abbrechen und zurücknehmen</translation>
    </message>
    <message>
        <source>%1 has no pixel format %2. It has %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat kein Pixelformat %2. Vorhanden sind: %3.</translation>
    </message>
    <message>
        <source>Going on takes steps that were not shown: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zum Fortfahren sind Schritte nötig, die nicht angezeigt wurden: %1.</translation>
    </message>
    <message>
        <source>The path that was shown does not work. %1 %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der angezeigte Pfad funktioniert nicht. %1 %2</translation>
    </message>
    <message>
        <source>The device has changed, and no longer has this problem.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gerät hat sich geändert und hat dieses Problem nicht mehr.</translation>
    </message>
    <message>
        <source>Rolling back: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Wird zurückgenommen: %1</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Schritt %1: %2</translation>
    </message>
    <message>
        <source>Step %1 of %2: %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Schritt %1 von %2: %3</translation>
    </message>
    <message>
        <source>The earlier steps were rolled back. What changed meanwhile in other pipelines was left alone.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die vorigen Schritte wurden zurückgenommen. Was sich inzwischen in anderen Pipelines geändert hat, blieb unberührt.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>device %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gerät %1</translation>
    </message>
    <message>
        <source>%1, a pattern generator on %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1, ein Mustergenerator an %2</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 an %2</translation>
    </message>
    <message>
        <source>Feeds no node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Speist keinen Knoten.</translation>
    </message>
    <message>
        <source>Feeds %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Speist %1.</translation>
    </message>
    <message>
        <source>Can reach no node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kann keinen Knoten erreichen.</translation>
    </message>
    <message>
        <source>Can reach %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kann %1 erreichen.</translation>
    </message>
    <message>
        <source>%1 at %2 fps</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 mit %2 fps</translation>
    </message>
    <message>
        <source>%1 is at %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 liegt an %2.</translation>
    </message>
    <message>
        <source>%1 can reach no node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 kann keinen Knoten erreichen.</translation>
    </message>
    <message>
        <source>%1 can reach %2:</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 kann %2 erreichen:</translation>
    </message>
    <message>
        <source>On device %1: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>An Gerät %1: %2</translation>
    </message>
    <message>
        <source>The source has no camera. &quot;qmediactl check&quot; says whether a driver did not bind.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Quelle hat keine Kamera. „qmediactl check“ sagt, ob ein Treiber nicht gebunden wurde.</translation>
    </message>
    <message>
        <source>-o - takes the frame of one node only. Give a file&apos;s name.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>-o - nimmt nur den Frame eines einzigen Knotens auf. Geben Sie einen Dateinamen an.</translation>
    </message>
    <message>
        <source>Timestamps against %1: %2 ms</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeitstempel gegenüber %1: %2 ms</translation>
    </message>
    <message>
        <source>No camera reaches %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Kamera erreicht %1.</translation>
    </message>
    <message>
        <source>The commands above mend this too.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Befehle oben beheben auch dies.</translation>
    </message>
    <message>
        <source>List the cameras, their modes, and the nodes that they reach.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Kameras, ihre Modi und die erreichbaren Knoten auflisten.</translation>
    </message>
    <message>
        <source>Set up every camera, one camera, or one path.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Alle Kameras, eine Kamera oder einen Pfad einrichten.</translation>
    </message>
    <message>
        <source>Stream video nodes briefly, and say what came.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Video-Knoten kurz streamen und melden, was ankam.</translation>
    </message>
    <message>
        <source>--only unlinks the other nodes of this camera.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--only trennt die anderen Knoten dieser Kamera.</translation>
    </message>
    <message>
        <source>%1 is left out. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 wird ausgelassen. %2</translation>
    </message>
    <message>
        <source>%1 goes to %2: %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 geht an %2: %3</translation>
    </message>
    <message>
        <source>--path needs FROM and TO.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--path braucht FROM und TO.</translation>
    </message>
    <message>
        <source>%1 is not a camera, so name the node as well.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist keine Kamera; geben Sie daher auch den Knoten an.</translation>
    </message>
    <message>
        <source>No camera is ready.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Kamera ist bereit.</translation>
    </message>
    <message>
        <source>The size that FROM sends.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Größe, die FROM sendet.</translation>
    </message>
    <message>
        <source>The frame rate of FROM.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Bildrate von FROM.</translation>
    </message>
    <message>
        <source>Unlink the camera&apos;s other nodes, if the driver would wait for them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die anderen Knoten der Kamera trennen, falls der Treiber auf sie warten würde.</translation>
    </message>
    <message>
        <source>Unlink the nodes that the driver would wait for</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Knoten trennen, auf die der Treiber warten würde</translation>
    </message>
    <message>
        <source>The driver waits for parameters on %1, and empty ones may not do. Let a program such as libcamera run the stream, or route around the ISP.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber wartet auf Parameter an %1, und leere genügen möglicherweise nicht. Lassen Sie ein Programm wie libcamera den Stream ausführen, oder umgehen Sie den ISP.</translation>
    </message>
    <message>
        <source>The driver waits for %1, which nothing feeds. Disable its link, or connect a source to it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber wartet auf %1, doch nichts speist diesen Knoten. Deaktivieren Sie seinen Link, oder verbinden Sie eine Quelle mit ihm.</translation>
    </message>
    <message>
        <source>The driver waits for %1, which did not stream. Set that node up too, or disable its link.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber wartet auf %1, doch dieser Knoten hat nicht gestreamt. Richten Sie auch ihn ein, oder deaktivieren Sie seinen Link.</translation>
    </message>
    <message>
        <source>%1 is named twice.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist zweimal angegeben.</translation>
    </message>
    <message>
        <source>%1 carries virtual channel %2, and most sensors send only channel 0, which is on pad 1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 führt den virtuellen Kanal %2, und die meisten Sensoren senden nur Kanal 0, der an Pad 1 liegt.</translation>
    </message>
    <message>
        <source>%1 borrows the next pipe for a picture wider than %2 pixels, so the two cannot stream together.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 belegt für ein Bild, das breiter als %2 Pixel ist, auch die nächste Pipe; beide können daher nicht zugleich streamen.</translation>
    </message>
    <message>
        <source>%1 must be connected and has no link. It has a format, so a hidden route starts there, and the node that this leads to cannot stream.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 muss verbunden sein und hat keinen Link. Es hat ein Format, also beginnt dort eine verborgene Route, und der Knoten an deren Ende kann nicht streamen.</translation>
    </message>
    <message>
        <source>This driver waits for every linked node: no frame comes until %1 all stream.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dieser Treiber wartet auf jeden verbundenen Knoten: Es kommt kein Frame, bis %1 alle streamen.</translation>
    </message>
    <message>
        <source>%1 needs parameters for each frame, which takes a program such as libcamera.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 braucht für jeden Frame Parameter; dazu ist ein Programm wie libcamera nötig.</translation>
    </message>
    <message>
        <source>%1 has no route and no format, so it sends nothing to %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat weder Route noch Format und sendet daher nichts an %2.</translation>
    </message>
    <message>
        <source>Set the routes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Routen setzen</translation>
    </message>
    <message>
        <source>The driver does not take so many routes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber nimmt nicht so viele Routen an.</translation>
    </message>
    <message>
        <source>The driver does not allow these routes together.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Treiber erlaubt diese Routen nicht zusammen.</translation>
    </message>
    <message>
        <source>%1 would no longer reach %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 würde %2 nicht mehr erreichen.</translation>
    </message>
    <message>
        <source>No route leads from it to a video node, and the routes are hidden, so they cannot be changed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Route führt von dort zu einem Video-Knoten, und die Routen sind verborgen, lassen sich also nicht ändern.</translation>
    </message>
    <message>
        <source>No path leads from it to a video node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kein Pfad führt von dort zu einem Video-Knoten.</translation>
    </message>
    <message>
        <source>Each of its paths needs a node or a link that is in use, such as by %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Jeder ihrer Pfade braucht einen Knoten oder Link, der belegt ist, etwa von %1.</translation>
    </message>
    <message>
        <source>%1 stays set up. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 bleibt eingerichtet. %2</translation>
    </message>
    <message>
        <source>The steps for %1 were undone.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Schritte für %1 wurden rückgängig gemacht.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a frame rate, such as 30 or 29.97.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist keine Bildrate wie 30 oder 29.97.</translation>
    </message>
    <message>
        <source>%1 would distort %2 to %3, and nothing on the path can crop it first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 würde %2 zu %3 verzerren, und nichts auf dem Pfad kann das Bild vorher zuschneiden.</translation>
    </message>
    <message>
        <source>%1 no longer reaches %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 erreicht %2 nicht mehr.</translation>
    </message>
    <message>
        <source>%1 cannot keep its size, and gets %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 kann seine Größe nicht behalten und erhält %2.</translation>
    </message>
    <message>
        <source>%1 is cropped to %2, so that the picture is not distorted.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 wird auf %2 zugeschnitten, damit das Bild nicht verzerrt wird.</translation>
    </message>
    <message>
        <source>%1 is cropped to %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 wird auf %2 zugeschnitten.</translation>
    </message>
    <message>
        <source>It can reach %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Erreichbar ist von dort: %1.</translation>
    </message>
    <message>
        <source>%1 does not give %2 frames a second at %3. The nearest is %4.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 liefert bei %3 keine %2 Frames pro Sekunde. Am nächsten liegt %4.</translation>
    </message>
    <message>
        <source>%1 shows neither a frame interval nor a vertical blanking that sets its rate.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 zeigt weder ein Frame-Intervall noch eine vertikale Austastung, über die sich die Bildrate setzen lässt.</translation>
    </message>
    <message>
        <source>Route %1 to pad %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 zu Pad %2 routen</translation>
    </message>
    <message>
        <source>Click for the remedy: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Klicken für die Abhilfe: %1</translation>
    </message>
    <message>
        <source>Drag from %1 to a source pad of this card to add a route, or to another card to enable a link</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Von %1 zu einem Quell-Pad dieser Karte ziehen, um eine Route hinzuzufügen, oder zu einer anderen Karte, um einen Link zu aktivieren</translation>
    </message>
    <message>
        <source>Print each change, stream and reload as it happens.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Jede Änderung, jeden Stream und jedes Neuladen sofort ausgeben.</translation>
    </message>
    <message>
        <source>--all-devices is for svg, png and pdf, not for %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--all-devices gilt für svg, png und pdf, nicht für %1.</translation>
    </message>
    <message>
        <source>--%1 is for one device, so it does not go with --all-devices.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--%1 gilt für ein Gerät und passt daher nicht zu --all-devices.</translation>
    </message>
    <message>
        <source>No stream runs through %1 to a video node, so that entity alone is highlighted.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kein Stream läuft durch %1 zu einem Videoknoten, daher wird nur diese Entität hervorgehoben.</translation>
    </message>
    <message>
        <source>Bring out the way of this camera or node within the whole graph.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Den Weg dieser Kamera oder dieses Knotens im ganzen Graphen hervorheben.</translation>
    </message>
    <message>
        <source>A title above the picture.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Titel über dem Bild.</translation>
    </message>
    <message>
        <source>Say what is hidden only on standard error, not under the picture.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ausgeblendetes nur auf der Standardfehlerausgabe nennen, nicht unter dem Bild.</translation>
    </message>
    <message>
        <source>Draw all devices of the source in one picture.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Alle Geräte der Quelle in ein Bild zeichnen.</translation>
    </message>
    <message>
        <source>Watching %1. Ctrl+C ends this.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 wird beobachtet. Strg+C beendet das.</translation>
    </message>
    <message>
        <source>By %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Durch %1</translation>
    </message>
    <message>
        <source>Nothing ever happens to a file or the demo board. Watch a device of this machine, or a board over ssh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mit einer Datei oder dem Demo-Board geschieht nie etwas. Beobachten Sie ein Gerät dieses Rechners oder ein Board über ssh.</translation>
    </message>
    <message>
        <source>Over ssh, a changed control shows only when its entity&apos;s format changes or its stream stops.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Über ssh zeigt sich ein geändertes Control erst, wenn sich das Format seiner Entität ändert oder ihr Stream endet.</translation>
    </message>
    <message>
        <source>Print each event as one line of JSON.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Jedes Ereignis als eine Zeile JSON ausgeben.</translation>
    </message>
    <message>
        <source>Highlight the way of</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Weg hervorheben von</translation>
    </message>
    <message>
        <source>(nothing)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>(nichts)</translation>
    </message>
    <message>
        <source>Title</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Say what is hidden</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ausgeblendetes nennen</translation>
    </message>
    <message>
        <source>Set up and play all cameras</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Alle Kameras einrichten und abspielen</translation>
    </message>
    <message>
        <source>Enable the link to the pad that you drop on; within a card, add a route</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Den Link zum Ziel-Pad aktivieren; innerhalb einer Karte eine Route hinzufügen</translation>
    </message>
    <message>
        <source>This device has no camera.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dieses Gerät hat keine Kamera.</translation>
    </message>
    <message>
        <source>%1 goes to %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 geht an %2.</translation>
    </message>
    <message>
        <source>Set up and play</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Einrichten und abspielen</translation>
    </message>
    <message>
        <source>Set up %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 einrichten</translation>
    </message>
    <message>
        <source>Set up all cameras</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Alle Kameras einrichten</translation>
    </message>
    <message>
        <source>Carry the format downstream</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Format weiterreichen</translation>
    </message>
    <message>
        <source>Carry it upstream</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zur Quelle hin übernehmen</translation>
    </message>
    <message>
        <source>The formats do not match.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Formate passen nicht zusammen.</translation>
    </message>
    <message>
        <source>By this window</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Durch dieses Fenster</translation>
    </message>
    <message>
        <source>Origin unknown</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Herkunft unbekannt</translation>
    </message>
    <message>
        <source>From outside</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Von außen</translation>
    </message>
    <message>
        <source>Refused</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>Restore the set-up from before the reload</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Konfiguration von vor dem Neuladen wiederherstellen</translation>
    </message>
    <message>
        <source>The set-up from before the reload cannot be restored. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Konfiguration von vor dem Neuladen lässt sich nicht wiederherstellen. %1</translation>
    </message>
    <message>
        <source>The device is back, but without the set-up that it had.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gerät ist wieder da, aber ohne seine frühere Konfiguration.</translation>
    </message>
    <message>
        <source>Restore the set-up</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Konfiguration wiederherstellen</translation>
    </message>
    <message>
        <source>The set-up from before the reload is restored.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Konfiguration von vor dem Neuladen ist wiederhergestellt.</translation>
    </message>
    <message>
        <source>The set-up from before the reload is restored, with these remarks:</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Konfiguration von vor dem Neuladen ist wiederhergestellt, mit diesen Hinweisen:</translation>
    </message>
    <message>
        <source>Do so after each reload</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nach jedem Neuladen</translation>
    </message>
    <message>
        <source>camera %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kamera %1</translation>
    </message>
    <message>
        <source>Device %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gerät %1</translation>
    </message>
    <message numerus="yes">
        <source>%n more warning(s), which qmediactl check lists</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n weitere Warnung, die qmediactl check auflistet</numerusform>
            <numerusform>%n weitere Warnungen, die qmediactl check auflistet</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 stoppen</translation>
    </message>
    <message>
        <source>Play %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 abspielen</translation>
    </message>
    <message>
        <source>Camera %1: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kamera %1: %2</translation>
    </message>
    <message>
        <source>No format is known</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kein Format bekannt</translation>
    </message>
    <message>
        <source>%1, %2 fps</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1, %2 fps</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kameras</translation>
    </message>
    <message>
        <source>playing</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>läuft</translation>
    </message>
    <message>
        <source>no frames yet</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>noch keine Frames</translation>
    </message>
    <message>
        <source>reaches no node</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>erreicht keinen Knoten</translation>
    </message>
    <message>
        <source>not connected</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>nicht verbunden</translation>
    </message>
    <message>
        <source>would fail</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>würde scheitern</translation>
    </message>
    <message>
        <source>no known obstacle</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>kein bekanntes Hindernis</translation>
    </message>
    <message>
        <source>What differs</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Was abweicht</translation>
    </message>
    <message>
        <source>Now</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Wiederherstellen…</translation>
    </message>
    <message>
        <source>In %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>In %1</translation>
    </message>
    <message>
        <source>Crop within its bounds</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Crop in seinen Grenzen</translation>
    </message>
    <message>
        <source>Drag the crop within %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ziehen Sie den Crop innerhalb von %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a rectangle. Write its left, top, width and height, like 10,10,200,100.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist kein Rechteck. Schreiben Sie links, oben, Breite und Höhe, etwa 10,10,200,100.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a frame rate. Write it like 15 or 29.97.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist keine Bildrate. Schreiben Sie etwa 15 oder 29.97.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a rate, like 15, nor a frame interval, like 1/30.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist weder eine Rate wie 15 noch ein Bildintervall wie 1/30.</translation>
    </message>
    <message>
        <source>Field and colorimetry</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Halbbild und Farbmetrik</translation>
    </message>
    <message>
        <source>Camera</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Mode</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Rate</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Rate</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Frames pro Sekunde</translation>
    </message>
    <message>
        <source>the mode&apos;s own</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>die des Modus</translation>
    </message>
    <message>
        <source>Set %1 to %2 at %3 frames a second</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 auf %2 mit %3 Frames pro Sekunde setzen</translation>
    </message>
    <message>
        <source>Stride</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeilenlänge</translation>
    </message>
    <message>
        <source>Buffer size</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Puffergröße</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Bytes</translation>
    </message>
    <message>
        <source>Carry downstream</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Weiterreichen</translation>
    </message>
    <message>
        <source>Fit the pipeline to it</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pipeline daran anpassen</translation>
    </message>
    <message>
        <source>Apply also sets the formats that depend on this one, in the same undo step.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Anwenden setzt im selben Schritt auch die Formate, die von diesem abhängen.</translation>
    </message>
    <message>
        <source>Event</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Changes, streams and driver reloads appear here, also those of other programs.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Hier erscheinen Änderungen, Streams und neu geladene Treiber, auch die anderer Programme.</translation>
    </message>
    <message>
        <source>Compare with the state before this</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mit dem Zustand davor vergleichen</translation>
    </message>
    <message>
        <source>the state before %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>dem Zustand vor %1</translation>
    </message>
    <message>
        <source>Compare with the state after this</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mit dem Zustand danach vergleichen</translation>
    </message>
    <message>
        <source>the state at %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>dem Zustand um %1</translation>
    </message>
    <message>
        <source>unknown</source>
        <comment>bus code</comment>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>pad %1: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pad %1: %2</translation>
    </message>
    <message>
        <source>crop %1 at %2,%3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Crop %1 bei %2,%3</translation>
    </message>
    <message>
        <source>crop %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Crop %1</translation>
    </message>
    <message>
        <source>scaled from %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>skaliert von %1</translation>
    </message>
    <message>
        <source>scaled to %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>skaliert auf %1</translation>
    </message>
    <message>
        <source>no crop</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>kein Crop</translation>
    </message>
    <message>
        <source>locked</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>gesperrt</translation>
    </message>
    <message>
        <source>a camera&apos;s stream, with its number</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Stream einer Kamera, mit ihrer Nummer</translation>
    </message>
    <message>
        <source>The stream stays on until you stop it; the kernel&apos;s log is shown then.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Stream läuft, bis Sie ihn stoppen; dann wird das Kernel-Log gezeigt.</translation>
    </message>
    <message>
        <source>Possible causes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mögliche Ursachen</translation>
    </message>
    <message>
        <source>%1%</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Nothing feeds %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nichts speist %1.</translation>
    </message>
    <message>
        <source>One screen pixel for each of the frame&apos;s; drag to pan. Off, the picture is fitted. The wheel zooms.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Bildschirmpixel je Pixel des Frames; zum Verschieben ziehen. Sonst wird das Bild eingepasst. Das Rad zoomt.</translation>
    </message>
    <message>
        <source>Close %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 schließen</translation>
    </message>
    <message>
        <source>No new frames</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine neuen Frames</translation>
    </message>
    <message>
        <source>failed</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>gescheitert</translation>
    </message>
    <message>
        <source>stopped</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>gestoppt</translation>
    </message>
    <message>
        <source>starting…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>startet…</translation>
    </message>
    <message>
        <source>on, no frames</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>an, keine Frames</translation>
    </message>
    <message>
        <source>No frame yet. The stream stays on until you stop it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Noch kein Frame. Der Stream läuft, bis Sie ihn stoppen.</translation>
    </message>
    <message>
        <source>No picture</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kein Bild</translation>
    </message>
    <message>
        <source>No media device was found on this computer</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Auf diesem Rechner wurde kein Mediengerät gefunden</translation>
    </message>
    <message>
        <source>Raspberry Pi 5</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Raspberry Pi 5</translation>
    </message>
    <message>
        <source>Raspberry Pi 5 with three cameras over FPD-Link</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Raspberry Pi 5 mit drei Kameras über FPD-Link</translation>
    </message>
    <message>
        <source>Rockchip ISP1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Rockchip ISP1</translation>
    </message>
    <message>
        <source>NXP i.MX 8 ISI with two cameras</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>NXP i.MX 8 ISI mit zwei Kameras</translation>
    </message>
    <message>
        <source>This build lacks the example &quot;%1&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Diesem Build fehlt das Beispiel „%1“.</translation>
    </message>
    <message>
        <source>Restore %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 wiederherstellen</translation>
    </message>
    <message>
        <source>Restore</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>(on %1)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>(auf %1)</translation>
    </message>
    <message>
        <source>Play &amp;all</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>&amp;Alle abspielen</translation>
    </message>
    <message>
        <source>Set up what is missing, and play every camera (Shift+F6)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fehlendes einrichten und jede Kamera abspielen (Umschalt+F6)</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Be&amp;ispiele</translation>
    </message>
    <message>
        <source>Demo board, with a picture</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Demo-Board, mit Bild</translation>
    </message>
    <message>
        <source>Restore the set-up after each &amp;driver reload</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Konfiguration nach jedem &amp;Neuladen des Treibers wiederherstellen</translation>
    </message>
    <message>
        <source>Many nodes of this pipeline have formats that are not known or do not fit. On some drivers that stops the other nodes too.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Viele Knoten dieser Pipeline haben Formate, die unbekannt sind oder nicht passen. Bei manchen Treibern hält das auch die anderen Knoten auf.</translation>
    </message>
    <message>
        <source>What follows %1 takes no such format.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Was auf %1 folgt, nimmt kein solches Format an.</translation>
    </message>
    <message>
        <source>The rest of the pipeline was left as it is. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Rest der Pipeline blieb, wie er ist. %1</translation>
    </message>
    <message>
        <source>This pipeline has %1 entities, and formats are searched for at most %2. Set it up with a script or a snapshot.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Diese Pipeline hat %1 Entitäten, und Formate werden für höchstens %2 gesucht. Richten Sie sie mit einem Skript oder Snapshot ein.</translation>
    </message>
    <message>
        <source>The board&apos;s v4l2-ctl is older than 1.18, and cannot pass on frames that have several planes in memory. Choose another pixel format.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das v4l2-ctl des Boards ist älter als 1.18 und kann keine Frames mit mehreren Ebenen im Speicher weitergeben. Wählen Sie ein anderes Pixelformat.</translation>
    </message>
    <message>
        <source>The board&apos;s v4l2-ctl passes on only the top left %1 of each frame, the size of the compose rectangle. Version 1.24 passes on all of it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das v4l2-ctl des Boards gibt von jedem Frame nur %1 oben links weiter, die Größe des Compose-Rechtecks. Version 1.24 gibt alles weiter.</translation>
    </message>
    <message>
        <source>The board&apos;s media-ctl %1 does not show MUST_CONNECT pads, so they are not checked.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das media-ctl %1 des Boards zeigt keine MUST_CONNECT-Pads, daher werden sie nicht geprüft.</translation>
    </message>
    <message>
        <source>The board&apos;s v4l2-ctl is older than 1.18. It cannot say why a stream is refused, or pass on frames that have several planes in memory.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das v4l2-ctl des Boards ist älter als 1.18. Es kann weder sagen, warum ein Stream abgelehnt wird, noch Frames mit mehreren Ebenen im Speicher weitergeben.</translation>
    </message>
    <message>
        <source>The board&apos;s v4l2-ctl is too old to ask which pixel formats fit a bus code, so the usual ones are assumed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das v4l2-ctl des Boards ist zu alt, um zu fragen, welche Pixelformate zu einem Buscode passen; daher werden die üblichen angenommen.</translation>
    </message>
    <message>
        <source>%1 ended the stream, having heard nothing from here for %2 s: qmediactl was suspended, or the network stalled.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat den Stream beendet, nachdem %2 s nichts von hier kam: qmediactl war angehalten, oder das Netz stockte.</translation>
    </message>
    <message>
        <source>The shell on %1 has passed nothing on for %2 s. v4l2-ctl is not waiting for the camera, so the board may be overloaded.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Shell auf %1 hat seit %2 s nichts weitergegeben. v4l2-ctl wartet nicht auf die Kamera, das Board ist also vielleicht überlastet.</translation>
    </message>
    <message>
        <source>Left out over ssh: %1. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Über ssh ausgelassen: %1. %2</translation>
    </message>
    <message>
        <source>Set %1 to %2, or to what %3 answers</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 auf %2 setzen, oder auf das, was %3 antwortet</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>%1 started streaming.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat zu streamen begonnen.</translation>
    </message>
    <message>
        <source>%1 stopped streaming.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat aufgehört zu streamen.</translation>
    </message>
    <message>
        <source>%1 can no longer be opened: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 lässt sich nicht mehr öffnen: %2.</translation>
    </message>
    <message>
        <source>%1 can be read again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 lässt sich wieder lesen.</translation>
    </message>
    <message>
        <source>%1 is back: it was plugged in again, or its driver was reloaded.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist wieder da: Es wurde wieder eingesteckt, oder sein Treiber wurde neu geladen.</translation>
    </message>
    <message>
        <source>%1 is back.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist wieder da.</translation>
    </message>
    <message>
        <source>Gone from the graph: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Aus dem Graphen verschwunden: %1.</translation>
    </message>
    <message>
        <source>New in the graph: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Neu im Graphen: %1.</translation>
    </message>
    <message>
        <source>%1 changed from %2 to %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 wurde von %2 zu %3.</translation>
    </message>
    <message>
        <source>Write the value of %1 without a leading zero: v4l2-ctl would read “%2” as octal.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Schreiben Sie den Wert von %1 ohne führende Null: v4l2-ctl läse „%2“ als Oktalzahl.</translation>
    </message>
    <message>
        <source>%1 takes a number of 32 bits, and %2 needs more.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 nimmt eine Zahl mit 32 Bit, und %2 braucht mehr.</translation>
    </message>
    <message>
        <source>A route leads from a sink pad to a source pad.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine Route führt von einem Senken-Pad zu einem Quell-Pad.</translation>
    </message>
    <message>
        <source>%1 shows no routing table, so no route can be added to it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 zeigt keine Routing-Tabelle, daher lässt sich keine Route hinzufügen.</translation>
    </message>
    <message>
        <source>%1 has a route to pad %2 already, and no further stream arrives there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat schon eine Route zu Pad %2, und kein weiterer Stream kommt dort an.</translation>
    </message>
    <message>
        <source>%1 has a stream already, and its video node takes only one. Choose another pad, or remove that route in the inspector.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat schon einen Stream, und sein Videoknoten nimmt nur einen. Wählen Sie ein anderes Pad, oder entfernen Sie diese Route im Inspektor.</translation>
    </message>
    <message>
        <source>The file has the formats of only some video nodes; the others stay as they are.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Datei enthält nur die Formate einiger Videoknoten; die anderen bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>The file has no commands that could take arguments.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Datei enthält keine Befehle, die Argumente nehmen könnten.</translation>
    </message>
    <message>
        <source>Graphviz gave up on this DOT graph.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Graphviz hat bei diesem DOT-Graphen aufgegeben.</translation>
    </message>
    <message>
        <source>This DOT graph is damaged. Graphviz says: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dieser DOT-Graph ist beschädigt. Graphviz meldet: %1</translation>
    </message>
    <message>
        <source>This graph is from &quot;media-ctl --print-dot&quot;, which leaves out the driver, formats, routes and the types of entities. &quot;media-ctl -p&quot; has them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dieser Graph stammt von „media-ctl --print-dot“, das Treiber, Formate, Routen und die Typen der Entitäten auslässt. „media-ctl -p“ enthält sie.</translation>
    </message>
    <message numerus="yes">
        <source>%n link(s) left out, for want of a fitting pad.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n Link ausgelassen, weil ein passendes Pad fehlt.</numerusform>
            <numerusform>%n Links ausgelassen, weil ein passendes Pad fehlt.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is not enough memory for this input.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Für diese Eingabe reicht der Speicher nicht.</translation>
    </message>
    <message>
        <source>This is a DOT graph, but not one from &quot;media-ctl --print-dot&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dies ist ein DOT-Graph, aber keiner von „media-ctl --print-dot“.</translation>
    </message>
    <message>
        <source>its format was only tried</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>ihr Format wurde nur probiert</translation>
    </message>
    <message>
        <source>commands between it and the dump change the device</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Befehle zwischen ihr und dem Dump ändern das Gerät</translation>
    </message>
    <message>
        <source>no command shows which node it is from</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>kein Befehl zeigt, von welchem Knoten sie stammt</translation>
    </message>
    <message>
        <source>the dump has no single entity for %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>der Dump hat keine eindeutige Entität für %1</translation>
    </message>
    <message>
        <source>it does not hold one whole format that fits &quot;%1&quot;</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>sie enthält nicht genau ein vollständiges Format, das zu „%1“ passt</translation>
    </message>
    <message>
        <source>it lists a control twice</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>sie nennt ein Control zweimal</translation>
    </message>
    <message>
        <source>The output of v4l2-ctl from line %1 on is passed over: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Ausgabe von v4l2-ctl ab Zeile %1 wird übergangen: %2.</translation>
    </message>
    <message>
        <source>Line %1 comes before the dump, and is passed over: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 steht vor dem Dump und wird übergangen: %2</translation>
    </message>
    <message>
        <source>Line %1 is passed over: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 wird übergangen: %2</translation>
    </message>
    <message>
        <source>Lines %1 to %2 are passed over: %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Zeilen %1 bis %2 werden übergangen: %3</translation>
    </message>
    <message>
        <source>“%1” is not a bus code. It is a pixel format, for a video node; its bus code is %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist kein Buscode, sondern ein Pixelformat für einen Videoknoten; sein Buscode ist %2.</translation>
    </message>
    <message>
        <source>Without fmt:, media-ctl ignores a field or colorimetry, so it is left out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ohne fmt: ignoriert media-ctl Halbbild und Farbmetrik, daher wird die Angabe ausgelassen.</translation>
    </message>
    <message>
        <source>“%1” is not read. A script can hold media-ctl and v4l2-ctl lines, variables, loops over literal words and comments.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ wird nicht gelesen. Ein Skript kann Zeilen für media-ctl und v4l2-ctl, Variablen, Schleifen über wörtliche Wörter und Kommentare enthalten.</translation>
    </message>
    <message>
        <source>The script does not use the argument “%1”.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Skript verwendet das Argument „%1“ nicht.</translation>
    </message>
    <message>
        <source>A loop is read only over literal words, not “%1”.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine Schleife wird nur über wörtliche Wörter gelesen, nicht über „%1“.</translation>
    </message>
    <message>
        <source>Of all loops, only “for NAME in WORDS; do …; done” is read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Von allen Schleifen wird nur „for NAME in WORDS; do …; done“ gelesen.</translation>
    </message>
    <message>
        <source>The loop has no words to go over.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Schleife hat keine Wörter zu durchlaufen.</translation>
    </message>
    <message>
        <source>The loops have more than %1 rounds.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Schleifen haben mehr als %1 Durchläufe.</translation>
    </message>
    <message>
        <source>There are not that many arguments to shift. Give them after “--”.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>So viele Argumente gibt es für shift nicht. Geben Sie sie nach „--“ an.</translation>
    </message>
    <message>
        <source>The argument $%1 has no value. Give it after “--”, as in “qmediactl apply SOURCE FILE -- ARG”.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Argument $%1 hat keinen Wert. Geben Sie es nach „--“ an, wie in „qmediactl apply SOURCE FILE -- ARG“.</translation>
    </message>
    <message>
        <source>The loop has no “done”.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Schleife fehlt „done“.</translation>
    </message>
    <message>
        <source>The variables and loops expand to too much text.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Variablen und Schleifen ergeben zu viel Text.</translation>
    </message>
    <message>
        <source>The dump is read as it was before the commands that follow it from line %1 on. Applying the same text makes those changes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Dump wird so gelesen, wie er vor den Befehlen ab Zeile %1 war. Wer denselben Text anwendet, nimmt diese Änderungen vor.</translation>
    </message>
    <message>
        <source>Refused and passed over, as by media-ctl: %1. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abgelehnt und übergangen, wie bei media-ctl: %1. %2</translation>
    </message>
    <message>
        <source>Another change is under way. Drag the route again when it is done.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine andere Änderung läuft. Ziehen Sie die Route erneut, wenn sie fertig ist.</translation>
    </message>
    <message>
        <source>No camera feeds a node. Run connect first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Kamera speist einen Knoten. Führen Sie zuerst connect aus.</translation>
    </message>
    <message>
        <source>Name a camera or a node with --pipeline: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nennen Sie mit --pipeline eine Kamera oder einen Knoten: %1.</translation>
    </message>
    <message>
        <source>--%1 is for pictures, and has no effect here.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--%1 gilt für Bilder und hat hier keine Wirkung.</translation>
    </message>
    <message>
        <source>--lenses is for snapshots and scripts, and has no effect here.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--lenses gilt für Snapshots und Skripte und hat hier keine Wirkung.</translation>
    </message>
    <message>
        <source>svg, png, pdf, dot, json, sh or commands. Default: the file&apos;s extension.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>svg, png, pdf, dot, json, sh oder commands. Vorgabe: die Endung der Datei.</translation>
    </message>
    <message>
        <source>sink</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Senke</translation>
    </message>
    <message>
        <source>source</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>must connect</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>muss verbunden sein</translation>
    </message>
    <message>
        <source>default</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>connector</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Anschluss</translation>
    </message>
    <message>
        <source>Play this node instead</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Stattdessen diesen Knoten abspielen</translation>
    </message>
    <message>
        <source>The commands are on the clipboard.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Befehle sind in der Zwischenablage.</translation>
    </message>
    <message>
        <source>Copy the commands</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Befehle kopieren</translation>
    </message>
    <message>
        <source>Apply the commands after the dump</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Befehle nach dem Dump anwenden</translation>
    </message>
    <message>
        <source>Apply the commands…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Befehle anwenden…</translation>
    </message>
    <message>
        <source>%1 Some drivers stream only one node of a pipeline at a time.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Manche Treiber streamen nur einen Knoten einer Pipeline zugleich.</translation>
    </message>
    <message>
        <source>Before version 1.22, v4l2-ctl cannot give a 64-bit control a negative or large value.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vor Version 1.22 kann v4l2-ctl einem 64-Bit-Control keinen negativen oder großen Wert geben.</translation>
    </message>
    <message>
        <source>present</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>vorhanden</translation>
    </message>
    <message>
        <source>not found</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>nicht gefunden</translation>
    </message>
    <message>
        <source>%1 is on no way from a source to a capture node. Connect it first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 liegt auf keinem Weg von einer Quelle zu einem Capture-Knoten. Verbinden Sie es zuerst.</translation>
    </message>
</context>
</TS>
