<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>qmc::Tr</name>
    <message>
        <source>Graph</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>拓扑图</translation>
    </message>
    <message>
        <source>The link table, Ctrl+L, has the same information as text.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>链接表（Ctrl+L）以文本形式提供相同的信息。</translation>
    </message>
    <message>
        <source>%1 has no link to there. Only a driver can create links.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 没有通往该处的链接。只有驱动才能创建链接。</translation>
    </message>
    <message>
        <source>This device has no entities.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此设备没有实体。</translation>
    </message>
    <message>
        <source>Choose a device, open a dump with Ctrl+O, or paste the output of media-ctl -p.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>请选择设备、按 Ctrl+O 打开转储，或粘贴 media-ctl -p 的输出。</translation>
    </message>
    <message>
        <source>Arranging…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>正在排列…</translation>
    </message>
    <message>
        <source>No link is enabled. Choose the view &quot;All&quot; to see the rest.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有已启用的链接。选择“全部”视图可查看其余部分。</translation>
    </message>
    <message>
        <source>Click to disable %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>单击以禁用 %1</translation>
    </message>
    <message>
        <source>Click to enable %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>单击以启用 %1</translation>
    </message>
    <message numerus="yes">
        <source>Click to open this stack of %n idle entity(s)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>单击以展开此堆叠（%n 个空闲实体）</numerusform>
        </translation>
    </message>
    <message>
        <source>Drag from %1 to another pad to enable their link</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>从 %1 拖到另一个 Pad 以启用两者之间的链接</translation>
    </message>
    <message>
        <source>Legend</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>图例</translation>
    </message>
    <message>
        <source>Minimap</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>缩略图</translation>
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
            <numerusform>%n 个空闲实体</numerusform>
        </translation>
    </message>
    <message>
        <source>not in the dump</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>不在转储中</translation>
    </message>
    <message>
        <source>streaming</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>流传输中</translation>
    </message>
    <message>
        <source>enabled</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已启用</translation>
    </message>
    <message>
        <source>disabled</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已禁用</translation>
    </message>
    <message>
        <source>immutable</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>不可变</translation>
    </message>
    <message>
        <source>dynamic</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>动态</translation>
    </message>
    <message>
        <source>locked by streaming</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>因流传输而锁定</translation>
    </message>
    <message>
        <source>failing</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未通过检查</translation>
    </message>
    <message>
        <source>lens or flash</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>镜头或闪光灯</translation>
    </message>
    <message>
        <source>bundle</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>链接束</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>排列</translation>
    </message>
    <message>
        <source>Move a card</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>移动卡片</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>显示此帮助。</translation>
    </message>
    <message>
        <source>Pick among the devices of a source, from 0.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>从来源的设备中选择一个，从 0 起计。</translation>
    </message>
    <message>
        <source>Send no change at all.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>不发送任何更改。</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>用法：%1</translation>
    </message>
    <message>
        <source>Inspect and edit a Linux Media Controller graph in a window.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>在窗口中查看和编辑 Linux Media Controller 拓扑图。</translation>
    </message>
    <message>
        <source>Without a window (each takes --help):</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>不使用窗口（均支持 --help）：</translation>
    </message>
    <message>
        <source>SOURCE is /dev/mediaN, N, a driver, model or bus-info string, a dump or snapshot file,
- for standard input, demo, or ssh://[user@]host[:port][/dev/mediaN].</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>SOURCE 可以是 /dev/mediaN、N、驱动名、型号或 bus-info 字符串、转储或快照文件、
-（标准输入）、demo 或 ssh://[user@]host[:port][/dev/mediaN]。</translation>
    </message>
    <message>
        <source>An argument is missing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>缺少参数。</translation>
    </message>
    <message>
        <source>Unexpected argument &quot;%1&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>多余的参数“%1”。</translation>
    </message>
    <message>
        <source>--device takes a number from 0, not &quot;%1&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--device 需要从 0 起的数字，而不是“%1”。</translation>
    </message>
    <message>
        <source>The source has %1 devices and this is the first; --device N picks another.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>该来源有 %1 个设备，这是第一个；可用 --device N 选择其他设备。</translation>
    </message>
    <message>
        <source>List the media devices of this machine, or of a source.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>列出本机或某个来源的媒体设备。</translation>
    </message>
    <message>
        <source>Write a picture, a snapshot or a set-up script.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>写出图片、快照或配置脚本。</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>--%1 takes %2, not &quot;%3&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--%1 的取值应为 %2，而不是“%3”。</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; does not tell the format. Add --format %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法从名称“%1”判断格式。请加上 --format %2。</translation>
    </message>
    <message>
        <source>The file to write; - is standard output.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>要写入的文件；- 表示标准输出。</translation>
    </message>
    <message>
        <source>auto (default), all or active.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>auto（默认）、all 或 active。</translation>
    </message>
    <message>
        <source>lr (left to right, default) or tb (top to bottom).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>lr（从左到右，默认）或 tb（从上到下）。</translation>
    </message>
    <message>
        <source>light (default), dark or greyscale.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>light（默认）、dark 或 greyscale。</translation>
    </message>
    <message>
        <source>Leave the background out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>不绘制背景。</translation>
    </message>
    <message>
        <source>Leave the legend out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>不绘制图例。</translation>
    </message>
    <message>
        <source>Leave the formats out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>不显示格式。</translation>
    </message>
    <message>
        <source>Do not mark what fails a check.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>不标记未通过检查的项。</translation>
    </message>
    <message>
        <source>Only this entity&apos;s pipeline.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>仅限此实体所在的管线。</translation>
    </message>
    <message>
        <source>Only what can reach this entity or be reached from it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>仅限可到达此实体或可从此实体到达的部分。</translation>
    </message>
    <message>
        <source>Say where to write with -o FILE, or -o - for standard output.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>请用 -o FILE 指定写入位置，或用 -o - 写到标准输出。</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>输出 JSON。</translation>
    </message>
    <message>
        <source>This machine has no media devices. &quot;qmediactl demo&quot; opens a simulated board.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>本机没有媒体设备。“qmediactl demo”可打开模拟开发板。</translation>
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
        <translation>没有可用的显示，因此拓扑图已以文本形式输出。
  如需窗口：用“ssh -X”或 waypipe 登录，或在桌面机上运行“qmediactl ssh://user@board”。
  如需图片：qmediactl export %1 -o graph.svg</translation>
    </message>
    <message>
        <source>Connect a source to a video node</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>将源连接到视频节点</translation>
    </message>
    <message>
        <source>From</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>起点</translation>
    </message>
    <message>
        <source>To</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>终点</translation>
    </message>
    <message>
        <source>Path</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>路径</translation>
    </message>
    <message>
        <source>Connect %1 to %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>将 %1 连接到 %2</translation>
    </message>
    <message>
        <source>No path leads from this source to a video node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有从此源通往视频节点的路径。</translation>
    </message>
    <message>
        <source>Export a picture</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>导出图片</translation>
    </message>
    <message>
        <source>File type</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>文件类型</translation>
    </message>
    <message>
        <source>PNG scale</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>PNG 缩放</translation>
    </message>
    <message>
        <source>View</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>视图</translation>
    </message>
    <message>
        <source>Auto</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>自动</translation>
    </message>
    <message>
        <source>All</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>全部</translation>
    </message>
    <message>
        <source>Active</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>活动</translation>
    </message>
    <message>
        <source>Only the pipeline of</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>仅限此实体的管线</translation>
    </message>
    <message>
        <source>(whole device)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>（整个设备）</translation>
    </message>
    <message>
        <source>Direction</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>方向</translation>
    </message>
    <message>
        <source>Left to right</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>从左到右</translation>
    </message>
    <message>
        <source>Top to bottom</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>从上到下</translation>
    </message>
    <message>
        <source>Colours</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>配色</translation>
    </message>
    <message>
        <source>Light</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>深色</translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>灰度</translation>
    </message>
    <message>
        <source>Transparent background</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>透明背景</translation>
    </message>
    <message>
        <source>Formats</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>格式</translation>
    </message>
    <message>
        <source>Mark problems</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>标记问题</translation>
    </message>
    <message>
        <source>Preview</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>预览</translation>
    </message>
    <message>
        <source>Save…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Copy</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>复制</translation>
    </message>
    <message>
        <source>Click a link</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>单击链接</translation>
    </message>
    <message>
        <source>Enable or disable it</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>启用或禁用该链接</translation>
    </message>
    <message>
        <source>Click a card or pad</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>单击卡片或 Pad</translation>
    </message>
    <message>
        <source>Inspect it, and highlight its links</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>查看详情并突出显示其链接</translation>
    </message>
    <message>
        <source>Drag from a pad</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>从 Pad 拖动</translation>
    </message>
    <message>
        <source>Drag a card</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>拖动卡片</translation>
    </message>
    <message>
        <source>Move it</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>移动该卡片</translation>
    </message>
    <message>
        <source>Drag the background</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>拖动背景</translation>
    </message>
    <message>
        <source>Pan; the wheel zooms</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>平移；滚轮缩放</translation>
    </message>
    <message>
        <source>Right click, Menu key</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>右键单击、菜单键</translation>
    </message>
    <message>
        <source>Inspect a link; more actions</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>查看链接；更多操作</translation>
    </message>
    <message>
        <source>Arrow keys</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>方向键</translation>
    </message>
    <message>
        <source>Select the next card; Shift moves it, Ctrl pans</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>选择下一张卡片；按住 Shift 移动卡片，按住 Ctrl 平移</translation>
    </message>
    <message>
        <source>Step through the card&apos;s links, or its pads</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>逐个选择卡片的链接或 Pad</translation>
    </message>
    <message>
        <source>Space</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>空格键</translation>
    </message>
    <message>
        <source>Escape</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Back to the graph; select nothing; dismiss the banner</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>返回拓扑图；取消选择；关闭提示条</translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>鼠标和按键</translation>
    </message>
    <message>
        <source>About qmediactl</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>关于 qmediactl</translation>
    </message>
    <message>
        <source>qmediactl %1

Inspects and edits Linux Media Controller graphs.
MIT licence. Built on Qt and Graphviz.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>qmediactl %1

查看和编辑 Linux Media Controller 拓扑图。
MIT 许可证。基于 Qt 和 Graphviz 构建。</translation>
    </message>
    <message>
        <source>Sources by sinks</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>源端与接收端矩阵</translation>
    </message>
    <message>
        <source>Change</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>更改</translation>
    </message>
    <message>
        <source>Apply</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>应用</translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>The device is already set up this way.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备已是此配置。</translation>
    </message>
    <message numerus="yes">
        <source>%n change(s), applied as one step that can be undone.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n 项更改，将作为一个可撤销的步骤应用。</numerusform>
        </translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>粘贴的文本</translation>
    </message>
    <message>
        <source>Nothing can be changed: qmediactl was started with --read-only.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法进行任何更改：qmediactl 是以 --read-only 启动的。</translation>
    </message>
    <message>
        <source>No device is open.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未打开任何设备。</translation>
    </message>
    <message>
        <source>Reset links</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>重置链接</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已撤销：%1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已重做：%1</translation>
    </message>
    <message>
        <source>Done</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>完成</translation>
    </message>
    <message>
        <source>Rollback</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>回滚</translation>
    </message>
    <message>
        <source>The settings file %1 cannot be read in full. It is left as it is, and no settings will be saved.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法完整读取设置文件 %1。该文件保持原样，且不会保存任何设置。</translation>
    </message>
    <message>
        <source>The settings file was damaged. What could be read is in use, and the original is kept as %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设置文件已损坏。现使用其中可读取的部分，原文件保留为 %1。</translation>
    </message>
    <message>
        <source>The settings could not be saved to %1: the disk is full, or the file is not writable.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法将设置保存到 %1：磁盘已满或文件不可写。</translation>
    </message>
    <message>
        <source>The picture could not be encoded as PNG.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法将图片编码为 PNG。</translation>
    </message>
    <message>
        <source>A picture of %1 pixels is too large. Choose a smaller scale, a view that shows less, or SVG.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 像素的图片过大。请选择更小的缩放倍数、内容更少的视图或 SVG。</translation>
    </message>
    <message>
        <source>No entities</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有实体</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>显示版本。</translation>
    </message>
    <message>
        <source>Devices</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备</translation>
    </message>
    <message>
        <source>Demo board (simulated)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>演示开发板（模拟）</translation>
    </message>
    <message>
        <source>Driver</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>驱动</translation>
    </message>
    <message>
        <source>Device node</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备节点</translation>
    </message>
    <message>
        <source>Bus</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>总线</translation>
    </message>
    <message>
        <source>Serial</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>序列号</translation>
    </message>
    <message>
        <source>Revision</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>硬件版本</translation>
    </message>
    <message>
        <source>Driver version</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>驱动版本</translation>
    </message>
    <message>
        <source>API version</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>API 版本</translation>
    </message>
    <message>
        <source>Entities</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>实体</translation>
    </message>
    <message>
        <source>Links</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>链接</translation>
    </message>
    <message>
        <source>%1, of which %2 enabled</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 条，其中 %2 条已启用</translation>
    </message>
    <message>
        <source>Held by</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>占用者</translation>
    </message>
    <message>
        <source>Streaming</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>流传输中</translation>
    </message>
    <message>
        <source>Id</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>ID</translation>
    </message>
    <message>
        <source>Function</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>功能</translation>
    </message>
    <message>
        <source>Flags</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>标志</translation>
    </message>
    <message>
        <source>Interface</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>接口</translation>
    </message>
    <message>
        <source>Ancillary link</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>辅助链接</translation>
    </message>
    <message>
        <source>Active routes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>活动路由</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>结论</translation>
    </message>
    <message>
        <source>Problems</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>问题</translation>
    </message>
    <message>
        <source>Linked to</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>链接到</translation>
    </message>
    <message>
        <source>none</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无</translation>
    </message>
    <message>
        <source>Crop bounds</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Crop 边界</translation>
    </message>
    <message>
        <source>Compose bounds</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Compose 边界</translation>
    </message>
    <message>
        <source>DV current</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>当前 DV</translation>
    </message>
    <message>
        <source>DV detected</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>检测到的 DV</translation>
    </message>
    <message>
        <source>DV range</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>DV 范围</translation>
    </message>
    <message>
        <source>State</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>状态</translation>
    </message>
    <message>
        <source>Source</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>源端</translation>
    </message>
    <message>
        <source>Sink</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>接收端</translation>
    </message>
    <message>
        <source>Locked</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已锁定</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a size. Write it like 1280x720.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”不是有效的尺寸。请写成 1280x720 的形式。</translation>
    </message>
    <message>
        <source>Size</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Field</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>场</translation>
    </message>
    <message>
        <source>Colorspace</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>色彩空间</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>传递函数</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>编码</translation>
    </message>
    <message>
        <source>Quantization</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>量化</translation>
    </message>
    <message>
        <source>Bus code</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>总线码</translation>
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
        <translation>帧间隔</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a bus code. Choose one from the list, or write its number, like 0x3001.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”不是总线码。请从列表中选择，或输入其数值，例如 0x3001。</translation>
    </message>
    <message>
        <source>Video format</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>视频格式</translation>
    </message>
    <message>
        <source>Pixel format</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>像素格式</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pixel format. Choose one from the list, or write its four characters, like YUYV.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”不是像素格式。请从列表中选择，或输入其四字符码，例如 YUYV。</translation>
    </message>
    <message>
        <source>%1, pad %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1，Pad %2</translation>
    </message>
    <message>
        <source>Link</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>链接</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>检查器</translation>
    </message>
    <message>
        <source>Pad</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pad</translation>
    </message>
    <message>
        <source>The whole entity</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>整个实体</translation>
    </message>
    <message>
        <source>Pad %1 (sink)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pad %1（接收端）</translation>
    </message>
    <message>
        <source>Pad %1 (source)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pad %1（源端）</translation>
    </message>
    <message>
        <source>Adopt the detected timings</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>采用检测到的时序</translation>
    </message>
    <message>
        <source>Format</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>格式</translation>
    </message>
    <message>
        <source>Format of stream %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>流 %1 的格式</translation>
    </message>
    <message>
        <source>Disable</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>禁用</translation>
    </message>
    <message>
        <source>Enable</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>启用</translation>
    </message>
    <message>
        <source>Switch over</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>切换</translation>
    </message>
    <message>
        <source>Routes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>路由</translation>
    </message>
    <message>
        <source>Stream</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>流</translation>
    </message>
    <message>
        <source>Add route</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>添加路由</translation>
    </message>
    <message>
        <source>Remove route</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>移除路由</translation>
    </message>
    <message>
        <source>Revert</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>还原</translation>
    </message>
    <message>
        <source>ancillary</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>辅助</translation>
    </message>
    <message>
        <source>no links</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无链接</translation>
    </message>
    <message>
        <source>Status</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>状况</translation>
    </message>
    <message>
        <source>Filter links (Ctrl+L)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>筛选链接 (Ctrl+L)</translation>
    </message>
    <message>
        <source>Filter links</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>筛选链接</translation>
    </message>
    <message>
        <source>No links to show</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有可显示的链接</translation>
    </message>
    <message>
        <source>Log</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>日志</translation>
    </message>
    <message>
        <source>Time</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>时间</translation>
    </message>
    <message>
        <source>Result</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>结果</translation>
    </message>
    <message>
        <source>Command</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>命令</translation>
    </message>
    <message>
        <source>Copy commands</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>复制命令</translation>
    </message>
    <message>
        <source>Differences</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>差异</translation>
    </message>
    <message>
        <source>No differences</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有差异</translation>
    </message>
    <message>
        <source>Panels</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>面板</translation>
    </message>
    <message>
        <source>Stop comparing</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>停止比较</translation>
    </message>
    <message>
        <source>Finding</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>检查结果</translation>
    </message>
    <message>
        <source>Remedy</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>修复方法</translation>
    </message>
    <message>
        <source>No known problems</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有已知问题</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Enable without switching</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>启用但不切换</translation>
    </message>
    <message>
        <source>Try anyway</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>仍然尝试</translation>
    </message>
    <message>
        <source>Copy the command</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>复制命令</translation>
    </message>
    <message>
        <source>Focus</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>聚焦</translation>
    </message>
    <message>
        <source>Simulate streaming</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>模拟流传输</translation>
    </message>
    <message>
        <source>Open the bundle</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>展开链接束</translation>
    </message>
    <message>
        <source>Edit as a matrix…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>以矩阵方式编辑…</translation>
    </message>
    <message>
        <source>Leave focus</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>退出聚焦</translation>
    </message>
    <message>
        <source>Offline copy</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>离线副本</translation>
    </message>
    <message>
        <source>Stale: the last known state</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已过时：最后已知的状态</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>只读</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>正在打开…</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>正在打开 %1…</translation>
    </message>
    <message>
        <source>simplified layout</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>简化布局</translation>
    </message>
    <message>
        <source>No video node could stream now. The Problems panel says why.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>目前没有视频节点能够进行流传输。原因见“问题”面板。</translation>
    </message>
    <message>
        <source>Unsaved edits</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未保存的编辑</translation>
    </message>
    <message>
        <source>Save the edits to %1 as a snapshot?</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>是否将对 %1 的编辑保存为快照？</translation>
    </message>
    <message>
        <source>Open a dump or snapshot</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>打开转储或快照</translation>
    </message>
    <message>
        <source>The board needs only ssh and media-ctl.
Its address, as [user@]host[:port]:</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>开发板上只需有 ssh 和 media-ctl。
其地址，格式为 [user@]host[:port]：</translation>
    </message>
    <message>
        <source>Save a snapshot</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>保存快照</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Export</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>导出</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>图片已复制到剪贴板。</translation>
    </message>
    <message>
        <source>Apply a snapshot, dump or script</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>应用快照、转储或脚本</translation>
    </message>
    <message>
        <source>Apply %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>应用 %1</translation>
    </message>
    <message>
        <source>Compare with a dump or snapshot</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>与转储或快照比较</translation>
    </message>
    <message>
        <source>Find an entity (Ctrl+F)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>查找实体 (Ctrl+F)</translation>
    </message>
    <message>
        <source>Find an entity</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>查找实体</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>打开</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Open from the clip&amp;board</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>从剪贴板打开(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Save a snapshot…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>保存快照(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Export a picture…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>导出图片(&amp;E)…</translation>
    </message>
    <message>
        <source>Export a set-up scrip&amp;t…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>导出配置脚本(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Apply a snapshot, dump or script…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>应用快照、转储或脚本(&amp;A)…</translation>
    </message>
    <message>
        <source>Co&amp;mpare with…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>比较(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>Undo</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>撤销</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>Redo</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>重做</translation>
    </message>
    <message>
        <source>Edit as a &amp;matrix…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>以矩阵方式编辑(&amp;M)…</translation>
    </message>
    <message>
        <source>Reset &amp;links</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>重置链接(&amp;L)</translation>
    </message>
    <message>
        <source>Copy the &amp;picture</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>复制图片(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>F&amp;ocus on the selection</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>聚焦所选项(&amp;O)</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom ou&amp;t</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>缩小(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>适应窗口(&amp;F)</translation>
    </message>
    <message>
        <source>Fit</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>适应</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>排列(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Direction</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>方向(&amp;D)</translation>
    </message>
    <message>
        <source>For&amp;mats</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>格式(&amp;M)</translation>
    </message>
    <message>
        <source>On</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>开</translation>
    </message>
    <message>
        <source>Off</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>关</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>配色(&amp;C)</translation>
    </message>
    <message>
        <source>Follow the desktop</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>跟随桌面</translation>
    </message>
    <message>
        <source>For&amp;warded display</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>转发的显示(&amp;W)</translation>
    </message>
    <message>
        <source>Detect</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>自动检测</translation>
    </message>
    <message>
        <source>&amp;Sidebar</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>侧边栏(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>面板(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Legend</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>图例(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>转到(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Find an entity</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>查找实体(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Graph</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>拓扑图(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Devices</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Inspector</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>检查器(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Links</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>链接(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>问题(&amp;P)</translation>
    </message>
    <message>
        <source>L&amp;og</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>日志(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Mouse and keys</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>鼠标和按键(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;About qmediactl</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>关于 qmediactl(&amp;A)</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>Auto folds what is idle in a large graph. Active shows only enabled links.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“自动”会折叠大型拓扑图中的空闲部分。“活动”只显示已启用的链接。</translation>
    </message>
    <message>
        <source>View: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>视图：%1</translation>
    </message>
    <message>
        <source>Waiting for the device…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>正在等待设备…</translation>
    </message>
    <message>
        <source>Nothing more was sent, so no earlier step was rolled back.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>之后未再发送任何内容，因此先前的步骤均未回滚。</translation>
    </message>
    <message>
        <source>The rollback failed: the device cannot be read, or is no longer the same.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>回滚失败：设备无法读取，或已不是同一设备。</translation>
    </message>
    <message>
        <source>The rollback failed too, and the state of the device is not known. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>回滚也失败了，设备状态未知。%1</translation>
    </message>
    <message>
        <source>The earlier steps were rolled back: the device is as it was.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>先前的步骤已回滚：设备已恢复原状。</translation>
    </message>
    <message>
        <source>The rollback failed too. %1 Still to be put back: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>回滚也失败了。%1 尚待恢复：%2。</translation>
    </message>
    <message>
        <source>The driver does not return to the earlier values.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>驱动未能恢复到先前的值。</translation>
    </message>
    <message>
        <source>No answer to: %1. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未收到应答：%1。%2</translation>
    </message>
    <message>
        <source>Failed: %1. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>失败：%1。%2</translation>
    </message>
    <message>
        <source>No answer to step %1 of %2: %3. %4</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>第 %1 步（共 %2 步）未收到应答：%3。%4</translation>
    </message>
    <message>
        <source>Failed at step %1 of %2: %3. %4</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>第 %1 步（共 %2 步）失败：%3。%4</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未作任何更改。</translation>
    </message>
    <message numerus="yes">
        <source>There is no device %1: the source has %n device(s), counted from 0.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>没有设备 %1：该来源有 %n 个设备，从 0 起计。</numerusform>
        </translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known field order or colorimetry value.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”不是已知的场序或色度参数值。</translation>
    </message>
    <message>
        <source>No usable signal is detected (%1).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未检测到可用信号（%1）。</translation>
    </message>
    <message>
        <source>The driver does not list the timings %1, and their porches and syncs are not known.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>驱动未列出时序 %1，且其前后肩和同步参数未知。</translation>
    </message>
    <message numerus="yes">
        <source>%n device node(s) cannot be opened, so their formats and streams are not shown. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>有 %n 个设备节点无法打开，因此不显示其格式和流。%1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is not a media device.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 不是媒体设备。</translation>
    </message>
    <message>
        <source>The graph of %1 keeps changing and cannot be read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的拓扑图不断变化，无法读取。</translation>
    </message>
    <message>
        <source>The graph of %1 is no longer the one that was read, so nothing was sent.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的拓扑图已与读取时不同，因此未发送任何内容。</translation>
    </message>
    <message>
        <source>No permission to open %1. It belongs to the group &quot;%2&quot;: join that group and log in again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有权限打开 %1。它属于“%2”组：请加入该组并重新登录。</translation>
    </message>
    <message>
        <source>No permission to open %1. It belongs to the group &quot;%2&quot;: run as root, or give a group of yours read and write access to it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有权限打开 %1。它属于“%2”组：请以 root 身份运行，或授予您所在的某个组对它的读写权限。</translation>
    </message>
    <message>
        <source>%1 is gone: it was unplugged, or its driver was unloaded.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 已消失：设备已拔出，或其驱动已卸载。</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>Reading %1 was cancelled.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已取消读取 %1。</translation>
    </message>
    <message>
        <source>Formats and streams that other programs change show only after a refresh: this system&apos;s inotify limits are used up.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>其他程序更改的格式和流要在刷新后才会显示：本系统的 inotify 限额已用尽。</translation>
    </message>
    <message>
        <source>The device has no entity %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备没有实体 %1。</translation>
    </message>
    <message>
        <source>The device has no pad %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备没有 Pad %1。</translation>
    </message>
    <message>
        <source>%1 has no device node, so it cannot be set up.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 没有设备节点，因此无法配置。</translation>
    </message>
    <message>
        <source>%1 is not a video node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 不是视频节点。</translation>
    </message>
    <message>
        <source>%1 is not a sub-device.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 不是子设备。</translation>
    </message>
    <message>
        <source>The driver makes %1 read-only and sets it up itself.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>驱动将 %1 设为只读，并自行配置。</translation>
    </message>
    <message>
        <source>This kernel has no streams, so only stream 0 can be set.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此内核不支持多路流，因此只能设置流 0。</translation>
    </message>
    <message>
        <source>This kernel has no streams, so routes cannot be set.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此内核不支持多路流，因此无法设置路由。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known bus code. Give its number instead.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”不是已知的总线码。请改用其数值。</translation>
    </message>
    <message>
        <source>This kind of node keeps no image format between programs.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此类节点不会在不同程序之间保留图像格式。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a four-character pixel format.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”不是四字符像素格式。</translation>
    </message>
    <message>
        <source>No format was found that the whole pipeline takes. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未找到整条管线都接受的格式。%1</translation>
    </message>
    <message>
        <source>The device no longer has this path.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备已不再有此路径。</translation>
    </message>
    <message>
        <source>This path would change a pipeline that is streaming; stop it first. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此路径会更改正在进行流传输的管线；请先将其停止。%1</translation>
    </message>
    <message>
        <source>This machine has no media devices.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>本机没有媒体设备。</translation>
    </message>
    <message>
        <source>The media devices here are: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>现有的媒体设备：%1。</translation>
    </message>
    <message>
        <source>%1 is a video or sub-device node, not a media device.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 是视频节点或子设备节点，不是媒体设备。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a folder, not a file or a media device.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”是文件夹，不是文件或媒体设备。</translation>
    </message>
    <message>
        <source>There is no file or media device &quot;%1&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>不存在文件或媒体设备“%1”。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form ssh://[user@]host[:port][/dev/mediaN]. An IPv6 address goes in brackets, and a password cannot be part of it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”不符合 ssh://[user@]host[:port][/dev/mediaN] 的形式。IPv6 地址须放在方括号中，且不能包含密码。</translation>
    </message>
    <message>
        <source>%1 is not a port: those go from 1 to 65535.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 不是有效端口：端口范围为 1 到 65535。</translation>
    </message>
    <message>
        <source>%1 on %2 is gone: it was unplugged, or its driver was unloaded.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%2 上的 %1 已消失：设备已拔出，或其驱动已卸载。</translation>
    </message>
    <message>
        <source>No permission for %1 on %2. Log in as root, or as a member of its group, usually video.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有权限访问 %2 上的 %1。请以 root 或其所属组（通常为 video）成员的身份登录。</translation>
    </message>
    <message>
        <source>media-ctl on %1 cannot read %2: %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 上的 media-ctl 无法读取 %2：%3</translation>
    </message>
    <message>
        <source>%1 sent no topology.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 未发送拓扑。</translation>
    </message>
    <message>
        <source>Over ssh, names are cut at 31 bytes, and interfaces, lens and flash links and most entity functions are not shown.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>通过 ssh 访问时，名称会截断为 31 字节，且不显示接口、镜头和闪光灯链接以及大多数实体功能。</translation>
    </message>
    <message>
        <source>The board&apos;s media-ctl is too old to show or set routes and streams, or to show MUST_CONNECT pads.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>开发板上的 media-ctl 版本过旧，无法显示或设置路由和流，也无法显示 MUST_CONNECT Pad。</translation>
    </message>
    <message>
        <source>The board&apos;s media-ctl has no name for some bus codes; they show as &quot;unknown&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>开发板上的 media-ctl 不认识部分总线码；它们显示为“unknown”。</translation>
    </message>
    <message>
        <source>The board has no v4l2-ctl, so video node formats, the drivers&apos; lists and running streams are not shown.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>开发板上没有 v4l2-ctl，因此不显示视频节点格式、驱动提供的列表和正在运行的流。</translation>
    </message>
    <message>
        <source>Streams of other users&apos; programs are not shown; log in as root to see them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>不显示其他用户的程序的流；以 root 身份登录即可查看。</translation>
    </message>
    <message>
        <source>v4l2-ctl on the board cannot open: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>开发板上的 v4l2-ctl 无法打开：%1。</translation>
    </message>
    <message>
        <source>ssh is not installed on this machine (package openssh-client).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>本机未安装 ssh（软件包 openssh-client）。</translation>
    </message>
    <message>
        <source>ssh cannot be started: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法启动 ssh：%1。</translation>
    </message>
    <message>
        <source>%1 has no media-ctl. Install v4l-utils there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 上没有 media-ctl。请在其上安装 v4l-utils。</translation>
    </message>
    <message>
        <source>Waiting for %1 was cancelled.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已取消等待 %1。</translation>
    </message>
    <message>
        <source>The reply from %1 is too large.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 发送的数据超出了任何拓扑可能的大小。</translation>
    </message>
    <message>
        <source>%1 has not answered for %2 s: it hangs, or the network is down.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 已有 %2 秒未应答：它已挂起，或网络已中断。</translation>
    </message>
    <message>
        <source>The login to %1 did not finish within %2 s.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未能在 %2 秒内完成对 %1 的登录。</translation>
    </message>
    <message>
        <source>%1 ssh said: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ssh 的输出：%2</translation>
    </message>
    <message>
        <source>The connection to %1 was lost; it may be rebooting.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>与 %1 的连接已断开；它可能正在重启。</translation>
    </message>
    <message>
        <source>%1 did not start a shell.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 未启动 shell。</translation>
    </message>
    <message>
        <source>The host key of %1 has changed. Run &quot;%2&quot; in a terminal to see why.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的主机密钥已更改。请在终端中运行“%2”查看原因。</translation>
    </message>
    <message>
        <source>The host key of %1 is not known. Run &quot;%2&quot; in a terminal to check and accept it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的主机密钥未知。请在终端中运行“%2”以核对并接受该密钥。</translation>
    </message>
    <message>
        <source>%1 refused the login. Make &quot;%2&quot; work, then open the board again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 拒绝了登录。请先确保“%2”能正常运行，再重新打开开发板。</translation>
    </message>
    <message>
        <source>%1 cannot be reached.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法连接到 %1。</translation>
    </message>
    <message>
        <source>%1 on %2 is another device now.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%2 上的 %1 现在是另一个设备。</translation>
    </message>
    <message>
        <source>The change may or may not have been made; it is not sent again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法确定更改是否已生效；不会再次发送。</translation>
    </message>
    <message>
        <source>%1 has no media devices. Is the driver loaded?</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 没有媒体设备。驱动是否已加载？</translation>
    </message>
    <message>
        <source>%1 has no %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 上没有 %2。</translation>
    </message>
    <message>
        <source>%1 has no device node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 没有设备节点。</translation>
    </message>
    <message>
        <source>The board&apos;s media-ctl is too old to set routes and streams.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>开发板上的 media-ctl 版本过旧，无法设置路由和流。</translation>
    </message>
    <message>
        <source>The board&apos;s media-ctl does not know the bus code %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>开发板上的 media-ctl 不认识总线码 %1。</translation>
    </message>
    <message>
        <source>These timings are not known in full, so they cannot be set.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>这些时序的信息不完整，因此无法设置。</translation>
    </message>
    <message>
        <source>This needs v4l2-ctl on the board.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此操作需要开发板上有 v4l2-ctl。</translation>
    </message>
    <message>
        <source>The board answered: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>开发板的应答：%1</translation>
    </message>
    <message>
        <source>Enable %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>启用 %1</translation>
    </message>
    <message>
        <source>Disable %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>禁用 %1</translation>
    </message>
    <message>
        <source>Set the routes of %1 to %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>将 %1 的路由设为 %2</translation>
    </message>
    <message>
        <source>Set %1 to %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>将 %1 设为 %2</translation>
    </message>
    <message>
        <source>Set the crop of %1 to %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>将 %1 的 Crop 设为 %2</translation>
    </message>
    <message>
        <source>Set the compose of %1 to %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>将 %1 的 Compose 设为 %2</translation>
    </message>
    <message>
        <source>Set the frame interval of %1 to %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>将 %1 的帧间隔设为 %2</translation>
    </message>
    <message>
        <source>Set the DV timings of %1 to %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>将 %1 的 DV 时序设为 %2</translation>
    </message>
    <message>
        <source>Adopt the detected DV timings on %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>在 %1 上采用检测到的 DV 时序</translation>
    </message>
    <message>
        <source>process %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>进程 %1</translation>
    </message>
    <message>
        <source>%1 (process %2)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1（进程 %2）</translation>
    </message>
    <message>
        <source>The driver reported this pipeline as busy.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>驱动报告此管线正忙。</translation>
    </message>
    <message>
        <source>%1 is streaming.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 正在进行流传输。</translation>
    </message>
    <message>
        <source>%1 is streaming for %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 正在为 %2 进行流传输。</translation>
    </message>
    <message numerus="yes">
        <source>%n idle entity(s) in stacks</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n 个空闲实体已堆叠</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n entity(s) hidden</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>已隐藏 %n 个实体</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n link(s) hidden</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>已隐藏 %n 条链接</numerusform>
        </translation>
    </message>
    <message>
        <source>the routes of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的路由</translation>
    </message>
    <message>
        <source>the crop of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的 Crop</translation>
    </message>
    <message>
        <source>the compose of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的 Compose</translation>
    </message>
    <message>
        <source>the frame interval of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的帧间隔</translation>
    </message>
    <message>
        <source>the DV timings of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的 DV 时序</translation>
    </message>
    <message>
        <source>For %1 the driver settled on %2 instead of %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>对于 %1，驱动采用了 %2 而不是 %3。</translation>
    </message>
    <message>
        <source>%1 has no links at all. Only the driver creates links, so no setting can fix this: look at the endpoints in the device tree, and for a driver that did not probe.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 没有任何链接。只有驱动才能创建链接，因此任何设置都无法解决：请检查设备树中的 endpoint，以及是否有驱动未成功 probe。</translation>
    </message>
    <message>
        <source>%1 has more than one enabled link, from %2. Most drivers use only one, or refuse.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 有多条已启用的链接，来自 %2。大多数驱动只使用其中一条，或直接拒绝。</translation>
    </message>
    <message>
        <source>Keep only the link that fits</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>只保留匹配的链接</translation>
    </message>
    <message>
        <source>Enable the link</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>启用链接</translation>
    </message>
    <message>
        <source>%1 must be connected, but none of its links is enabled.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 必须连接，但其链接均未启用。</translation>
    </message>
    <message>
        <source>%1 must be connected, but the driver has given it no link.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 必须连接，但驱动没有为它创建链接。</translation>
    </message>
    <message>
        <source>A kernel this old may let that pass.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>这么旧的内核可能不会因此报错。</translation>
    </message>
    <message>
        <source>the enabled links lead to no source of pictures</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已启用的链接没有通往任何图像源</translation>
    </message>
    <message>
        <source>the enabled path stops at %1, which no active route leads to</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已启用的路径止于 %1，没有活动路由通往该处</translation>
    </message>
    <message>
        <source>the enabled path stops at %1, which has no link at all</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已启用的路径止于 %1，该处没有任何链接</translation>
    </message>
    <message>
        <source>the enabled path stops at %1, which has no enabled link</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已启用的路径止于 %1，该处没有已启用的链接</translation>
    </message>
    <message>
        <source>Nothing feeds %1: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 没有数据输入：%2。</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未连接</translation>
    </message>
    <message>
        <source>No enabled path carries pictures from the pipeline of %1 to an output.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有已启用的路径将图像从 %1 的管线送往输出。</translation>
    </message>
    <message>
        <source>Not connected: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未连接：%1</translation>
    </message>
    <message>
        <source>No known obstacle</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有已知障碍</translation>
    </message>
    <message numerus="yes">
        <source>Blocked by %n problem(s)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>因 %n 个问题受阻</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 fits more than one entity, so it is not compared.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 与多个实体匹配，因此不作比较。</translation>
    </message>
    <message>
        <source>%1 is only in the first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 仅存在于第一个配置中。</translation>
    </message>
    <message>
        <source>%1 has no match in the first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 在第一个配置中没有对应项。</translation>
    </message>
    <message>
        <source>%1: %2 in the first, %3 in the second.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1：第一个配置中为 %2，第二个中为 %3。</translation>
    </message>
    <message>
        <source>The crop of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的 Crop</translation>
    </message>
    <message>
        <source>The compose of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的 Compose</translation>
    </message>
    <message>
        <source>The frame interval of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的帧间隔</translation>
    </message>
    <message>
        <source>a sink</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>接收端</translation>
    </message>
    <message>
        <source>a source</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>源端</translation>
    </message>
    <message>
        <source>The DV timings of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的 DV 时序</translation>
    </message>
    <message>
        <source>The number of pads of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的 Pad 数量</translation>
    </message>
    <message>
        <source>The routes of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的路由</translation>
    </message>
    <message>
        <source>%1 is only in the second.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 仅存在于第二个配置中。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; (id %2)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”（ID %2）</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous: it can be %2. Name the entity by its id.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”有歧义：可能是 %2。请用 ID 指定实体。</translation>
    </message>
    <message>
        <source> or </source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation> 或 </translation>
    </message>
    <message>
        <source>%1 is taken to be %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已将 %1 视为 %2。</translation>
    </message>
    <message>
        <source>the %1 is %2 at the source but %3 at the sink</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1在源端为 %2，而在接收端为 %3</translation>
    </message>
    <message>
        <source>The format of %1 is not known.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的格式未知。</translation>
    </message>
    <message>
        <source>bus code</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>总线码</translation>
    </message>
    <message>
        <source>A bus code on %1 is not known.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 上有一个总线码未知。</translation>
    </message>
    <message>
        <source>size</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>field</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>场序</translation>
    </message>
    <message>
        <source>%1, stream %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1，流 %2</translation>
    </message>
    <message>
        <source>The formats differ on %1: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 两端的格式不一致：%2。</translation>
    </message>
    <message>
        <source>%1 expects stream %2, but %3 does not send it: no active route leads there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 需要流 %2，但 %3 并未发送：没有活动路由通往该处。</translation>
    </message>
    <message>
        <source>colorspace</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>色彩空间</translation>
    </message>
    <message>
        <source>transfer function</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>传递函数</translation>
    </message>
    <message>
        <source>YCbCr encoding</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>YCbCr 编码</translation>
    </message>
    <message>
        <source>quantization</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>量化范围</translation>
    </message>
    <message>
        <source>The format of the video node %1 is not known: `media-ctl -p` does not print it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>视频节点 %1 的格式未知：`media-ctl -p` 不会输出该格式。</translation>
    </message>
    <message>
        <source>It is not known whether the pixel format %1 of %2 fits the bus code %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法确定 %2 的像素格式 %1 是否与总线码 %3 匹配。</translation>
    </message>
    <message>
        <source>the pixel format is %1, and the node has none for the bus code %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>像素格式为 %1，而该节点没有适用于总线码 %2 的像素格式</translation>
    </message>
    <message>
        <source>the pixel format is %1, but the bus code %2 needs %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>像素格式为 %1，但总线码 %2 需要 %3</translation>
    </message>
    <message>
        <source>the size is %1 on the node but %2 on the pad</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>节点上的尺寸为 %1，而 Pad 上为 %2</translation>
    </message>
    <message>
        <source>The format of %1 does not fit %2: %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的格式与 %2 不匹配：%3。</translation>
    </message>
    <message>
        <source>Fit the node to the pad</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>使节点与 Pad 匹配</translation>
    </message>
    <message>
        <source>%1 is missing from the dump.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>转储中缺少 %1。</translation>
    </message>
    <message>
        <source>The device has no link %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备没有链接 %1。</translation>
    </message>
    <message>
        <source>%1 takes one link at a time, and the competing link from %2 is enabled.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 同一时间只接受一条链接，而来自 %2 的冲突链接已启用。</translation>
    </message>
    <message>
        <source>The device is busy: it is held by %1, which may be streaming.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备正忙：它被 %1 占用，后者可能正在进行流传输。</translation>
    </message>
    <message>
        <source>The device is gone: it was unplugged, or its driver was unloaded.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备已消失：它已被拔出，或其驱动已卸载。</translation>
    </message>
    <message>
        <source>The driver does not support this.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>驱动不支持此操作。</translation>
    </message>
    <message>
        <source>The driver refused: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>驱动已拒绝：%1。</translation>
    </message>
    <message>
        <source>%1 is immutable: the driver never lets it change.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 不可变：驱动不允许更改它。</translation>
    </message>
    <message>
        <source>%1 is locked while its pipeline is streaming. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 在其管线进行流传输期间被锁定。%2</translation>
    </message>
    <message>
        <source>The device has no entity &quot;%1&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备没有实体“%1”。</translation>
    </message>
    <message>
        <source>The device has no entity &quot;%1&quot;. Did you mean &quot;%2&quot;?</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备没有实体“%1”。您是指“%2”吗？</translation>
    </message>
    <message>
        <source>id %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>ID %1</translation>
    </message>
    <message>
        <source>%1 is ambiguous: neither names nor links tell which entity of the device it is.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 有歧义：无论从名称还是链接都无法确定它是设备的哪个实体。</translation>
    </message>
    <message>
        <source>None of the devices in the file is like this one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>文件中没有与此设备相似的设备。</translation>
    </message>
    <message>
        <source>The file is ambiguous: several of its devices fit this one equally well. Save one of them alone with `qmediactl export --device N`.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>文件有歧义：其中多个设备与此设备的匹配程度相同。请用 `qmediactl export --device N` 单独保存其中一个。</translation>
    </message>
    <message>
        <source>The file does not have the formats of the video nodes, so they stay as they are.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>文件中没有视频节点的格式，因此它们保持不变。</translation>
    </message>
    <message>
        <source>Left out, as the device does not offer it: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>因设备不提供而略过：%1。</translation>
    </message>
    <message>
        <source>The device has no sink pad %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备没有接收端 Pad %1。</translation>
    </message>
    <message>
        <source>The device has no source pad %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备没有源端 Pad %1。</translation>
    </message>
    <message>
        <source>The device does not offer this setting there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备在该处不提供此设置。</translation>
    </message>
    <message>
        <source>Nothing was changed, because step %1 of %2 would fail: %3. %4</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未作任何更改，因为第 %1 步（共 %2 步）将会失败：%3。%4</translation>
    </message>
    <message>
        <source>This is binary data, not text.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>这是二进制数据，不是文本。</translation>
    </message>
    <message>
        <source>The links of &quot;%1&quot; do not add up: %2 declared, %3 listed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”的链接数不符：声明 %2 条，列出 %3 条。</translation>
    </message>
    <message>
        <source>The link %1 is left out, because its other end does not list it so.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已略过链接 %1，因为其另一端没有相应的记录。</translation>
    </message>
    <message>
        <source>The link %1 is not listed at its other end, which is taken to be a missing entity of the same name.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>链接 %1 未在其另一端列出，因此将该端视为缺失的同名实体。</translation>
    </message>
    <message>
        <source>The lines for the link %1 disagree about its flags.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>链接 %1 的各行所给的标志不一致。</translation>
    </message>
    <message>
        <source>Several entities share the names in the link %1; they were matched by their order.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>有多个实体与链接 %1 中的名称同名；已按顺序匹配。</translation>
    </message>
    <message>
        <source>The text ends in the middle of a line: the rest is missing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>文本在一行的中间结束：其余部分缺失。</translation>
    </message>
    <message>
        <source>Line %1 was not fully understood: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>第 %1 行未能完全解析：%2</translation>
    </message>
    <message>
        <source>Line %1 contradicts an earlier one and is left out: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>第 %1 行与前面的行矛盾，已略过：%2</translation>
    </message>
    <message>
        <source>From line %1 on, lines are left out because the entity or pad that they belong to is missing: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>从第 %1 行起有若干行被略过，因为其所属的实体或 Pad 缺失：%2</translation>
    </message>
    <message>
        <source>The end of the format in line %1 is missing: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>第 %1 行的格式缺少结尾：%2</translation>
    </message>
    <message>
        <source>Line %1 was not understood and is left out: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>第 %1 行无法解析，已略过：%2</translation>
    </message>
    <message>
        <source>Line %1 marks a part that was cut out of the dump: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>第 %1 行表明转储中有一部分被删去：%2</translation>
    </message>
    <message numerus="yes">
        <source>%n more warning(s) left out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>另有 %n 条警告未显示。</numerusform>
        </translation>
    </message>
    <message>
        <source>Part of the device information is missing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>部分设备信息缺失。</translation>
    </message>
    <message>
        <source>The dump lists no entities for this device.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>转储中未列出此设备的任何实体。</translation>
    </message>
    <message>
        <source>The dump starts at entity %1: any before it are missing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>转储从实体 %1 开始：此前的实体（如有）均缺失。</translation>
    </message>
    <message>
        <source>The entities do not add up: %1 declared, %2 listed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>实体数不符：声明 %1 个，列出 %2 个。</translation>
    </message>
    <message>
        <source>The type of &quot;%1&quot; is missing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>缺少“%1”的类型。</translation>
    </message>
    <message>
        <source>The pads of &quot;%1&quot; do not add up: %2 declared, %3 listed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”的 Pad 数不符：声明 %2 个，列出 %3 个。</translation>
    </message>
    <message>
        <source>The routes of &quot;%1&quot; do not add up: %2 declared, %3 listed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”的路由数不符：声明 %2 条，列出 %3 条。</translation>
    </message>
    <message>
        <source>The dump is partial. Placeholders stand for what it mentions but does not list (%1): %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>转储不完整。其中提到但未列出的实体以占位符表示（%1 个）：%2。</translation>
    </message>
    <message>
        <source>Another device follows, but the text ends in its header.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>后面还有一个设备，但文本在其头部处结束。</translation>
    </message>
    <message>
        <source>The input has more entities than the limit of %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>输入中的实体数超过上限 %1。</translation>
    </message>
    <message>
        <source>The input has more links than the limit of %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>输入中的链接数超过上限 %1。</translation>
    </message>
    <message>
        <source>The input has more devices than the limit of %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>输入中的设备数超过上限 %1。</translation>
    </message>
    <message>
        <source>The input is larger than the limit of %1 MiB.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>输入大小超过上限 %1 MiB。</translation>
    </message>
    <message>
        <source>a comma</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>逗号</translation>
    </message>
    <message>
        <source>a property such as fmt: or crop:, or “]”</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>fmt: 或 crop: 之类的属性，或“]”</translation>
    </message>
    <message>
        <source>“%1” is not a bus code.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”不是总线码。</translation>
    </message>
    <message>
        <source>a size such as 640x480</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>尺寸（如 640x480）</translation>
    </message>
    <message>
        <source>an entity&apos;s name in quotes, or its id</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>带引号的实体名称或其 ID</translation>
    </message>
    <message>
        <source>a number</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>数字</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>Expected %1 at the end of the argument.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>参数末尾应为%1。</translation>
    </message>
    <message>
        <source>Expected %1 at “%2”.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%2”处应为%1。</translation>
    </message>
    <message>
        <source>Of several --%1 on a line only the last counts, as in media-ctl.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>一行中有多个 --%1 时只有最后一个有效，与 media-ctl 相同。</translation>
    </message>
    <message>
        <source>Only “media-ctl -e NAME” is read as a command substitution.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>命令替换只支持“media-ctl -e NAME”。</translation>
    </message>
    <message>
        <source>The script was written for %1 (%2); it is applied to %3 (%4).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>该脚本是为 %1（%2）编写的；现应用于 %3（%4）。</translation>
    </message>
    <message>
        <source>The script is for a device with %1 entities named “%2”; this one has %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>该脚本适用于有 %1 个名为“%2”的实体的设备；此设备有 %3 个。</translation>
    </message>
    <message>
        <source>The script has no media-ctl or v4l2-ctl line that sets anything.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>脚本中没有进行任何设置的 media-ctl 或 v4l2-ctl 命令行。</translation>
    </message>
    <message>
        <source>%1 has no pad %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 没有 Pad %2。</translation>
    </message>
    <message>
        <source>%1 is not a sub-device, so its pads have no format. A video node takes v4l2-ctl --set-fmt-video.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 不是子设备，因此其 Pad 没有格式。视频节点请使用 v4l2-ctl --set-fmt-video。</translation>
    </message>
    <message>
        <source>The variable $%1 has no value; it is taken to name this device.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>变量 $%1 没有值；视为指代此设备。</translation>
    </message>
    <message>
        <source>This line is for %1 and earlier ones are for %2. A script is applied to one device: split it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此行针对 %1，而前面的行针对 %2。一个脚本只能应用于一个设备：请将其拆分。</translation>
    </message>
    <message>
        <source>The script names %1; it is applied to %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>脚本指定的是 %1；现应用于 %2。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”不是以下取值之一：%2。</translation>
    </message>
    <message>
        <source>The variable $%1 has no value. Give it one in the script.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>变量 $%1 没有值。请在脚本中为其赋值。</translation>
    </message>
    <message>
        <source>“%1” is not understood: pipes, background jobs, subshells and functions are not read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法解析“%1”：不支持管道、后台作业、子 shell 和函数。</translation>
    </message>
    <message>
        <source>A redirection to or from a file is not read. If this is the “-&gt;” of a link, it needs quotes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>不支持文件重定向。如果这是链接中的“-&gt;”，则需要加引号。</translation>
    </message>
    <message>
        <source>A quote is not closed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>引号未闭合。</translation>
    </message>
    <message>
        <source>Expansions are nested too deeply.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>展开的嵌套层数过多。</translation>
    </message>
    <message>
        <source>Arithmetic is not read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>不支持算术运算。</translation>
    </message>
    <message>
        <source>Of the forms with braces, only ${NAME} and ${NAME:-default} are read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>带花括号的形式只支持 ${NAME} 和 ${NAME:-default}。</translation>
    </message>
    <message>
        <source>Another entity has the id %1 too.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>另一个实体的 ID 也是 %1。</translation>
    </message>
    <message>
        <source>Pad %1 is listed twice.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pad %1 被列出了两次。</translation>
    </message>
    <message>
        <source>Pad %1 has two formats for one stream.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pad %1 的同一个流有两种格式。</translation>
    </message>
    <message>
        <source>There is no entity with the id %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有 ID 为 %1 的实体。</translation>
    </message>
    <message>
        <source>Entity %1 has no pad %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>实体 %1 没有 Pad %2。</translation>
    </message>
    <message>
        <source>The snapshot is invalid at %1. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>快照在 %1 处无效。%2</translation>
    </message>
    <message>
        <source>This snapshot has format version %1, and this qmediactl reads up to version %2. Open it with a newer qmediactl.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此快照的格式版本为 %1，而此 qmediactl 最高只能读取版本 %2。请用更新的 qmediactl 打开。</translation>
    </message>
    <message>
        <source>Versions start at 1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>版本号从 1 开始。</translation>
    </message>
    <message>
        <source>There is no device.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有设备。</translation>
    </message>
    <message>
        <source>This key is missing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>缺少此键。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known value here.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”不是此处的已知取值。</translation>
    </message>
    <message>
        <source>Expected a string.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>应为字符串。</translation>
    </message>
    <message>
        <source>Expected true or false.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>应为 true 或 false。</translation>
    </message>
    <message>
        <source>Expected an array.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>应为数组。</translation>
    </message>
    <message>
        <source>Expected a whole number from %1 to %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>应为 %1 到 %2 之间的整数。</translation>
    </message>
    <message>
        <source>Expected an object.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>应为对象。</translation>
    </message>
    <message>
        <source>This JSON is damaged at line %1: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此 JSON 在第 %1 行损坏：%2。</translation>
    </message>
    <message>
        <source>This is JSON, but not a snapshot.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>这是 JSON，但不是快照。</translation>
    </message>
    <message>
        <source>%1 needs an argument.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 需要一个参数。</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>standard input</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>标准输入</translation>
    </message>
    <message>
        <source>Cannot write to %1: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法写入 %1：%2。</translation>
    </message>
    <message>
        <source>standard output</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>标准输出</translation>
    </message>
    <message>
        <source>%1 needs a number, not “%2”.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 需要数字，而不是“%2”。</translation>
    </message>
    <message>
        <source>“%1” is not read in this option.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此选项中不支持“%1”。</translation>
    </message>
    <message>
        <source>%1 keeps no format of that kind.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 没有该类格式。</translation>
    </message>
    <message>
        <source>“%1” is not a four-character pixel format.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”不是四字符像素格式。</translation>
    </message>
    <message>
        <source>%1 is left to the driver.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 交由驱动决定。</translation>
    </message>
    <message>
        <source>The present format of %1 is not known, so width, height and pixelformat are all needed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的当前格式未知，因此必须同时给出 width、height 和 pixelformat。</translation>
    </message>
    <message>
        <source>The present format of %1 is not known, so code, width and height are all needed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的当前格式未知，因此必须同时给出 code、width 和 height。</translation>
    </message>
    <message>
        <source>The rectangle needs a width and a height.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>矩形需要宽度和高度。</translation>
    </message>
    <message>
        <source>%1 has no DV timings.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 没有 DV 时序。</translation>
    </message>
    <message>
        <source>The present timings are not known in full: use “query”, or start with “clear”.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>当前时序的信息不完整：请使用“query”，或以“clear”开头。</translation>
    </message>
    <message>
        <source>The input is empty.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>输入为空。</translation>
    </message>
    <message>
        <source>This is an SVG picture.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>这是 SVG 图片。</translation>
    </message>
    <message>
        <source>media-ctl printed an error instead of a topology: &quot;%1&quot;. Check that it is installed, and that the device exists and may be opened.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>media-ctl 输出的是错误而不是拓扑：“%1”。请检查它是否已安装，以及设备是否存在且有权打开。</translation>
    </message>
    <message>
        <source>This is the output of v4l2-ctl, which does not show the graph.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>这是 v4l2-ctl 的输出，其中不含拓扑图。</translation>
    </message>
    <message>
        <source>This is a piece of a topology without one whole &quot;- entity&quot; line.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>这是拓扑的片段，其中没有一行完整的“- entity”。</translation>
    </message>
    <message>
        <source>These are commands, not their output.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>这些是命令，而不是命令的输出。</translation>
    </message>
    <message>
        <source>No topology was found in this text.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>在此文本中未找到拓扑。</translation>
    </message>
    <message>
        <source>%1 Expected a qmediactl snapshot or the output of &quot;media-ctl -p&quot;: run &quot;media-ctl -d /dev/media0 -p&quot; on the board and open what it prints.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 需要的是 qmediactl 快照或“media-ctl -p”的输出：请在开发板上运行“media-ctl -d /dev/media0 -p”并打开其输出。</translation>
    </message>
    <message>
        <source>Print the steps and their commands, and change nothing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>输出各步骤及其命令，不作任何更改。</translation>
    </message>
    <message>
        <source>Save the result as a snapshot; - is standard output.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>将结果保存为快照；- 表示标准输出。</translation>
    </message>
    <message>
        <source>--dry-run has no result that -o could save.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--dry-run 没有可供 -o 保存的结果。</translation>
    </message>
    <message>
        <source>--read-only forbids changes. --dry-run shows them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--read-only 禁止更改。--dry-run 可显示这些更改。</translation>
    </message>
    <message>
        <source>Nothing to change.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无需更改。</translation>
    </message>
    <message>
        <source>Dry run: nothing was changed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>试运行：未作任何更改。</translation>
    </message>
    <message>
        <source>The changes were accepted, but the device cannot be read back.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>更改已被接受，但无法回读设备。</translation>
    </message>
    <message numerus="yes">
        <source>Made %n change(s).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>已完成 %n 项更改。</numerusform>
        </translation>
    </message>
    <message>
        <source>The source is not a live device, so the changes were made in memory only. -o FILE saves the result as a snapshot.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>来源不是实际设备，因此更改只在内存中进行。-o FILE 可将结果保存为快照。</translation>
    </message>
    <message>
        <source>--path N picks one of these:</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>可用 --path N 从以下路径中选择：</translation>
    </message>
    <message>
        <source>There is no path &quot;%1&quot;. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有路径“%1”。%2</translation>
    </message>
    <message>
        <source>Path %1: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>路径 %1：%2</translation>
    </message>
    <message>
        <source>There is no path from %1 to %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有从 %1 到 %2 的路径。</translation>
    </message>
    <message>
        <source>Standard input can be read only once.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>标准输入只能读取一次。</translation>
    </message>
    <message>
        <source>not checked: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未检查：%1</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>错误：%1</translation>
    </message>
    <message>
        <source>Only what stops this video node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>仅显示阻碍此视频节点的问题。</translation>
    </message>
    <message>
        <source>Print the findings and verdicts as JSON.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>以 JSON 输出检查结果和结论。</translation>
    </message>
    <message>
        <source>--to takes a video node, and %1 is not one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--to 需要视频节点，而 %1 不是。</translation>
    </message>
    <message>
        <source>No problems found.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未发现问题。</translation>
    </message>
    <message>
        <source>Say what would stop a stream.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>指出哪些问题会阻碍流传输。</translation>
    </message>
    <message>
        <source>Restore a snapshot, a dump or a script of media-ctl lines.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>从快照、转储或由 media-ctl 命令行组成的脚本恢复配置。</translation>
    </message>
    <message>
        <source>Say how two set-ups differ.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>指出两个配置的差异。</translation>
    </message>
    <message>
        <source>The number of devices is %1 in the first and %2 in the second.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>第一个配置的设备数为 %1，第二个为 %2。</translation>
    </message>
    <message>
        <source>Device %1: </source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备 %1：</translation>
    </message>
    <message>
        <source>There is no device %1: they are counted from 0.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有设备 %1：设备从 0 起计。</translation>
    </message>
    <message>
        <source>&amp;Read the device again</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>重新读取设备(&amp;R)</translation>
    </message>
    <message>
        <source>%1 sends a stream to %2, but no active route starts there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 向 %2 发送流，但没有从该处开始的活动路由。</translation>
    </message>
    <message>
        <source>This snapshot is in a legacy code page. Save it as UTF-8.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此快照使用旧式代码页编码。请将其保存为 UTF-8。</translation>
    </message>
    <message>
        <source>This snapshot has other text before it; remove all that is outside its braces.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此快照前面有其他文本；请删除其花括号之外的所有内容。</translation>
    </message>
    <message>
        <source>The scale of a PNG; default 1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>PNG 的缩放比例；默认为 1。</translation>
    </message>
    <message>
        <source>Another source is being opened.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>正在打开另一个来源。</translation>
    </message>
    <message>
        <source>%1 stays as it is: what it had cannot be set again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 保持不变：原来的值无法重新设置。</translation>
    </message>
    <message>
        <source>Not finished</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>尚未完成</translation>
    </message>
    <message>
        <source>A change or an export is still under way, and may be left half done. Leave anyway?</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>仍有更改或导出正在进行，可能会只完成一半。仍要离开吗？</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a subcommand, and the window takes one source.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”不是子命令，而窗口只接受一个来源。</translation>
    </message>
    <message>
        <source>No problems found in what the dump shows, but it is not complete.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>转储中可见的部分没有问题，但转储并不完整。</translation>
    </message>
    <message>
        <source>%1 has no enabled link, so its pipeline is that entity alone.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 没有已启用的链接，因此其管线只有这一个实体。</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>模拟</translation>
    </message>
    <message>
        <source>Make the formats match</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>使格式一致</translation>
    </message>
    <message>
        <source>Not sent: %1. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未发送：%1。%2</translation>
    </message>
    <message>
        <source>Rollback failed: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>回滚失败：%1</translation>
    </message>
    <message>
        <source>This computer</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>本机</translation>
    </message>
    <message>
        <source>Over ssh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>通过 ssh</translation>
    </message>
    <message>
        <source>Held by another program</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>被其他程序占用</translation>
    </message>
    <message>
        <source>Held by %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>被 %1 占用</translation>
    </message>
    <message>
        <source>The device answers again, and the graph shows its true state.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备已恢复应答，图中显示的是其真实状态。</translation>
    </message>
    <message>
        <source>The change was sent, and failed. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>更改已发送，但失败了。%1</translation>
    </message>
    <message>
        <source>Pads or links of %1 are missing from the dump.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>转储中缺少 %1 的部分 Pad 或链接。</translation>
    </message>
    <message>
        <source>%1 has no links, so the graph says nothing about it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 没有链接，因此无法从图中判断。</translation>
    </message>
    <message>
        <source>The pipeline of %1 is in use, and not every driver lets a second node join. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的管线正在使用中，并非所有驱动都允许第二个节点加入。%2</translation>
    </message>
    <message>
        <source>%1 loses its source.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 将失去其数据源。</translation>
    </message>
    <message>
        <source>The format of %1 has not been set.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的格式尚未设置。</translation>
    </message>
    <message>
        <source>The script names both &quot;%1&quot; and &quot;%2&quot;, but the device has only %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>脚本同时提到了 &quot;%1&quot; 和 &quot;%2&quot;，但设备上只有 %3。</translation>
    </message>
    <message>
        <source>After “||” only a single exit, true or echo is read, without braces.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“||”之后只读取单个 exit、true 或 echo，不能带花括号。</translation>
    </message>
    <message numerus="yes">
        <source>Click to edit this group&apos;s %n link(s) as a matrix</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>单击以矩阵方式编辑此组的 %n 条链接</numerusform>
        </translation>
    </message>
    <message>
        <source>the link from %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>来自 %1 的链接</translation>
    </message>
    <message>
        <source>the link to %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>通往 %1 的链接</translation>
    </message>
    <message>
        <source>Click to switch over to %1. This first turns off %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>单击以切换到 %1。这会先禁用以下链接：%2。</translation>
    </message>
    <message numerus="yes">
        <source>Click to open this bundle of %n idle link(s)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>单击以展开此链接束（%n 条空闲链接）</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop capturing from %1 (Space, when its card is selected)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>停止从 %1 采集（选中其卡片时按空格键）</translation>
    </message>
    <message>
        <source>Capture from %1 (Space, when its card is selected)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>从 %1 采集（选中其卡片时按空格键）</translation>
    </message>
    <message>
        <source>Trace each ioctl and ssh request, with its result and time.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>跟踪每个 ioctl 和 ssh 请求，并显示其结果和耗时。</translation>
    </message>
    <message>
        <source>The source has %1 devices; this is device %2, which has %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>来源有 %1 个设备；这是设备 %2，其中包含 %3。</translation>
    </message>
    <message>
        <source>a whole number from 0</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>不小于 0 的整数</translation>
    </message>
    <message>
        <source>seconds from 0.001 to 86400</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>0.001 到 86400 之间的秒数</translation>
    </message>
    <message>
        <source>--view-as and --auto-levels are for a PNG file. Add -o FILE.png.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--view-as 和 --auto-levels 仅用于 PNG 文件。请加上 -o FILE.png。</translation>
    </message>
    <message>
        <source>-o - and --json cannot both have the standard output.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>-o - 和 --json 不能同时使用标准输出。</translation>
    </message>
    <message>
        <source>No PNG was written. %1 A name that ends in .raw saves the bytes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未写入 PNG。%1 使用以 .raw 结尾的文件名可保存原始字节。</translation>
    </message>
    <message>
        <source>Save the last frame: as a picture if the name ends in .png, else its raw bytes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>保存最后一帧：文件名以 .png 结尾时保存为图片，否则保存原始字节。</translation>
    </message>
    <message>
        <source>png or raw, whatever the file&apos;s name.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>png 或 raw，不受文件名影响。</translation>
    </message>
    <message>
        <source>Stop after so many frames (10). With 0, go on until Ctrl+C.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>采集这么多帧后停止（10）。为 0 时持续到按下 Ctrl+C。</translation>
    </message>
    <message>
        <source>How long to wait for each frame (5).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>等待每一帧的时长（5）。</translation>
    </message>
    <message>
        <source>Turn on the media core&apos;s debug messages for this try. Needs root.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>为本次尝试开启媒体核心的调试消息。需要 root 权限。</translation>
    </message>
    <message>
        <source>For a PNG: RGGB, GRBG, GBRG, BGGR, swap-rb, swap-uv or swap-yc.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>用于 PNG：RGGB、GRBG、GBRG、BGGR、swap-rb、swap-uv 或 swap-yc。</translation>
    </message>
    <message>
        <source>For a PNG: automatic levels and white balance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>用于 PNG：自动色阶和白平衡。</translation>
    </message>
    <message>
        <source>Print the result as JSON.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>以 JSON 输出结果。</translation>
    </message>
    <message>
        <source>--read-only forbids starting a stream.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--read-only 禁止启动流。</translation>
    </message>
    <message>
        <source>No whole frame arrived here, so nothing was saved.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>本机未收到完整的帧，因此未保存任何内容。</translation>
    </message>
    <message>
        <source>Likely causes:</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>可能的原因：</translation>
    </message>
    <message>
        <source>%1:</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1：</translation>
    </message>
    <message>
        <source>The kernel logged:</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>内核记录了：</translation>
    </message>
    <message>
        <source>The kernel logged nothing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>内核没有记录任何内容。</translation>
    </message>
    <message>
        <source>With --kernel-debug, the media core logs which link it rejects.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>使用 --kernel-debug 时，媒体核心会记录它拒绝了哪条链接。</translation>
    </message>
    <message>
        <source>Started with it, because the driver waits for them: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>因驱动需要等待而一并启动的节点：%1</translation>
    </message>
    <message>
        <source>List or set the controls of sensors and nodes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>列出或设置传感器和节点的控制项。</translation>
    </message>
    <message>
        <source>Path %1 does not work. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>路径 %1 不可行。%2</translation>
    </message>
    <message>
        <source>This is a forecast: a driver can answer a real change differently.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>这只是预测：驱动对实际更改的响应可能不同。</translation>
    </message>
    <message>
        <source>The forecast is that this fails. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>预测此操作会失败。%1</translation>
    </message>
    <message>
        <source>Pick among the paths, from 0. Default: the first that works.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>从各路径中选择一条，从 0 起计。默认：第一条可行的路径。</translation>
    </message>
    <message>
        <source>The size of the picture at TO.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TO 处的图像尺寸。</translation>
    </message>
    <message>
        <source>The bus code that FROM sends, such as SRGGB8_1X8.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>FROM 发送的总线码，例如 SRGGB8_1X8。</translation>
    </message>
    <message>
        <source>The pixel format of TO, such as NV12.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TO 的像素格式，例如 NV12。</translation>
    </message>
    <message>
        <source>--pixel-format needs a video node, and %1 is not one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--pixel-format 需要视频节点，而 %1 不是视频节点。</translation>
    </message>
    <message>
        <source>not known</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未知</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法读取</translation>
    </message>
    <message>
        <source>shown only</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>仅显示</translation>
    </message>
    <message>
        <source>read-only</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>只读</translation>
    </message>
    <message>
        <source>button</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>按钮</translation>
    </message>
    <message>
        <source>%1 to %2 bytes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 到 %2 字节</translation>
    </message>
    <message>
        <source>bits %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>位掩码 %1</translation>
    </message>
    <message>
        <source>%1 to %2 in steps of %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 到 %2，步长 %3</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 到 %2</translation>
    </message>
    <message>
        <source>default %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>默认 %1</translation>
    </message>
    <message>
        <source>inactive</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未激活</translation>
    </message>
    <message>
        <source>grabbed</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已锁定</translation>
    </message>
    <message>
        <source>volatile</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>易变</translation>
    </message>
    <message>
        <source>changes the format</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>会改变格式</translation>
    </message>
    <message>
        <source>There are no controls.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有控制项。</translation>
    </message>
    <message>
        <source>Controls need a device node, and v4l2-ctl on the board.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>控制项需要设备节点，且开发板上要有 v4l2-ctl。</translation>
    </message>
    <message>
        <source>The file does not have these controls. No dump has any.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>文件中没有这些控制项。转储一律不含控制项。</translation>
    </message>
    <message>
        <source>Controls need a V4L2 device node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>控制项需要 V4L2 设备节点。</translation>
    </message>
    <message>
        <source>%1 is left out, because opening it powers it up. Name it to see its controls.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已略过 %1，因为打开它会使其上电。指定其名称即可查看其控制项。</translation>
    </message>
    <message>
        <source>%1 changed from %2 to %3. The downstream pads must be set to match.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 已从 %2 变为 %3。其下游的 Pad 必须随之调整。</translation>
    </message>
    <message>
        <source>Write a control as NAME=VALUE, not &quot;%1&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>请将控制项写成 NAME=VALUE，而不是“%1”。</translation>
    </message>
    <message>
        <source>--read-only forbids changes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--read-only 禁止更改。</translation>
    </message>
    <message>
        <source>The source is not a live device, so the changes were made in memory only.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>来源不是实际设备，因此更改只在内存中进行。</translation>
    </message>
    <message>
        <source>a4, letter, or WxH in millimetres from 20 to 5000</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>a4、letter 或以毫米为单位的 WxH（20 到 5000）</translation>
    </message>
    <message>
        <source>Not in the picture: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>图片中未包含：%1</translation>
    </message>
    <message>
        <source>--page is for svg, png and pdf, not for %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--page 适用于 svg、png 和 pdf，不适用于 %1。</translation>
    </message>
    <message>
        <source>Fit the picture to a4, letter, or WxH in millimetres, with names of 7 pt or more.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>使图片适应 a4、letter 或以毫米为单位的 WxH，名称字号不小于 7 pt。</translation>
    </message>
    <message>
        <source>Draw a switch on each link, as the window does.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>像窗口中那样，在每条链接上绘制开关。</translation>
    </message>
    <message>
        <source>In a snapshot or script, also save the controls of lenses and flashes. This powers them up.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>在快照或脚本中同时保存镜头和闪光灯的控制项。这会使它们上电。</translation>
    </message>
    <message>
        <source>%1: automatic</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1：自动</translation>
    </message>
    <message>
        <source>%1 × %2 mm, with names of %3 pt</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 × %2 mm，名称字号 %3 pt</translation>
    </message>
    <message>
        <source>Fit to a page</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>适应页面</translation>
    </message>
    <message>
        <source>No</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>否</translation>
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
        <translation>其他尺寸</translation>
    </message>
    <message>
        <source>Room on the page</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>页面可用空间</translation>
    </message>
    <message>
        <source>Switches on links</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>链接上的开关</translation>
    </message>
    <message>
        <source>Printed size</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>打印尺寸</translation>
    </message>
    <message>
        <source>Width on the page</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>页面上的宽度</translation>
    </message>
    <message>
        <source>Height on the page</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>页面上的高度</translation>
    </message>
    <message>
        <source> mm</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation> mm</translation>
    </message>
    <message>
        <source>Whichever fits best</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>自动选择最合适的</translation>
    </message>
    <message>
        <source>Play button, F6</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>播放按钮、F6</translation>
    </message>
    <message>
        <source>Show a capture node&apos;s picture, or stop</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>显示采集节点的图像，或停止</translation>
    </message>
    <message>
        <source>Toggle the link, open the stack, play, or apply the remedy</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>切换链接状态、展开堆叠、播放或应用修复</translation>
    </message>
    <message>
        <source>Planned changes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>计划的更改</translation>
    </message>
    <message>
        <source>the formats of idle pads</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>空闲 Pad 的格式</translation>
    </message>
    <message>
        <source>all formats</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>所有格式</translation>
    </message>
    <message>
        <source>pads without a link here</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此处没有链接的 Pad</translation>
    </message>
    <message>
        <source>the device nodes of sub-devices</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>子设备的设备节点</translation>
    </message>
    <message>
        <source>the device nodes of idle sub-devices</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>空闲子设备的设备节点</translation>
    </message>
    <message>
        <source>disabled links</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已禁用的链接</translation>
    </message>
    <message>
        <source>idle entities</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>空闲实体</translation>
    </message>
    <message>
        <source>entities with only immutable links</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>仅由不可变链接相连的实体</translation>
    </message>
    <message>
        <source>Left out to fit the page: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>为适应页面而省略：%1</translation>
    </message>
    <message>
        <source>The graph does not fit this page with names of %1 pt: it needs about %2 by %3 mm. Choose a larger page, or only one entity&apos;s pipeline.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>名称字号为 %1 pt 时，此页面容纳不下拓扑图：大约需要 %2 × %3 mm。请选择更大的页面，或只选一个实体的管线。</translation>
    </message>
    <message>
        <source>compound: shown only</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>复合类型：仅显示</translation>
    </message>
    <message>
        <source>write-only</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>只写</translation>
    </message>
    <message>
        <source>%1: %2 to %3, by default %4</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1：%2 到 %3，默认 %4</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>触发</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Write it like 128 or 0x80.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”不是有效的数字。请写成 128 或 0x80 的形式。</translation>
    </message>
    <message>
        <source>Controls</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>控制项</translation>
    </message>
    <message>
        <source>Read</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>读取</translation>
    </message>
    <message>
        <source>Reading them opens this device, which can power a lens up and move it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>读取控制项会打开此设备，可能使镜头上电并移动。</translation>
    </message>
    <message>
        <source>Read again</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>重新读取</translation>
    </message>
    <message>
        <source>This entity has no controls.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此实体没有控制项。</translation>
    </message>
    <message>
        <source>No format is set</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未设置格式</translation>
    </message>
    <message>
        <source>Stream %1: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>流 %1：%2</translation>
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
        <translation>无法读取格式</translation>
    </message>
    <message>
        <source>Pads</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pad</translation>
    </message>
    <message>
        <source>Edit</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>编辑</translation>
    </message>
    <message>
        <source>Edit pad %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>编辑 Pad %1</translation>
    </message>
    <message>
        <source>The choices could not be read. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法读取可选值。%1</translation>
    </message>
    <message>
        <source>Not checked (%1)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未检查（%1）</translation>
    </message>
    <message numerus="yes">
        <source>%n link(s) through or past them</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n 条链接经过或绕过它们</numerusform>
        </translation>
    </message>
    <message>
        <source>In any order: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>顺序任意：%1</translation>
    </message>
    <message>
        <source>dynamic, enabled</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>动态，已启用</translation>
    </message>
    <message>
        <source>dynamic, disabled</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>动态，已禁用</translation>
    </message>
    <message>
        <source>Save</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save as PNG…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>保存为 PNG…</translation>
    </message>
    <message>
        <source>Save as PNG with automatic levels…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>保存为 PNG（自动色阶）…</translation>
    </message>
    <message>
        <source>Save the raw bytes…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>保存原始字节…</translation>
    </message>
    <message>
        <source>Save the frame</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>保存帧</translation>
    </message>
    <message>
        <source>Picture</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>图像</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>直方图</translation>
    </message>
    <message>
        <source>Red, green and blue of the picture as it is shown, from black to white.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>所显示图像的红、绿、蓝分布，从黑到白。</translation>
    </message>
    <message>
        <source>No stream can be started: qmediactl was started with --read-only.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法启动流：qmediactl 是以 --read-only 启动的。</translation>
    </message>
    <message>
        <source>A file has no picture. Open the device itself to see one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>文件没有图像。请打开设备本身以查看图像。</translation>
    </message>
    <message>
        <source>1:1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>1:1</translation>
    </message>
    <message>
        <source>Auto levels</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>自动色阶</translation>
    </message>
    <message>
        <source>Automatic levels and white balance, on screen only.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>自动色阶和白平衡，仅影响屏幕显示。</translation>
    </message>
    <message>
        <source>View as</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>显示方式</translation>
    </message>
    <message>
        <source>Try another Bayer order, or swap channels. The device is not touched.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>尝试其他 Bayer 排列或交换通道。不会改动设备。</translation>
    </message>
    <message>
        <source>Save this frame as PNG, or as raw bytes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>将此帧保存为 PNG 或原始字节。</translation>
    </message>
    <message>
        <source>Enlarge</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>放大</translation>
    </message>
    <message>
        <source>Enlarge the picture over the graph (F11).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>让图像占用拓扑图的区域（F11）。</translation>
    </message>
    <message>
        <source>Starting the stream…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>正在启动流…</translation>
    </message>
    <message>
        <source>The stream has started. Waiting for the first frame…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>流已启动。正在等待第一帧…</translation>
    </message>
    <message>
        <source>This device has no capture node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此设备没有采集节点。</translation>
    </message>
    <message>
        <source>Press the play button on a capture node to see its picture here.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>按下采集节点上的播放按钮，即可在此查看其图像。</translation>
    </message>
    <message>
        <source>View as: altered</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>显示方式：已更改</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Capture node</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>采集节点</translation>
    </message>
    <message>
        <source>Frame format</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>帧格式</translation>
    </message>
    <message>
        <source>Figures</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>统计数据</translation>
    </message>
    <message>
        <source>Under the pointer</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>指针所在处</translation>
    </message>
    <message>
        <source>Stop</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>停止</translation>
    </message>
    <message>
        <source>Play</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>播放</translation>
    </message>
    <message>
        <source>The stream was refused</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>流被拒绝</translation>
    </message>
    <message>
        <source>The node is busy</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>节点正忙</translation>
    </message>
    <message>
        <source>No frame came</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未收到任何帧</translation>
    </message>
    <message>
        <source>The frames stopped coming</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>帧已中断</translation>
    </message>
    <message>
        <source>Every frame was damaged</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>所有帧均已损坏</translation>
    </message>
    <message>
        <source>The device is gone</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备已消失</translation>
    </message>
    <message>
        <source>The stream failed</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>流传输失败</translation>
    </message>
    <message>
        <source>Why there is no picture</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有图像的原因</translation>
    </message>
    <message>
        <source>Kernel log</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>内核日志</translation>
    </message>
    <message>
        <source>Try again with kernel debug</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>开启内核调试并重试</translation>
    </message>
    <message>
        <source>The kernel wrote nothing during this try.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>本次尝试期间内核没有记录任何内容。</translation>
    </message>
    <message>
        <source>%1, and try again</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1，然后重试</translation>
    </message>
    <message>
        <source>%1, as the driver says</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1（驱动所报告）</translation>
    </message>
    <message>
        <source>Grey, as the driver says</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>灰度（驱动所报告）</translation>
    </message>
    <message>
        <source>Swap red and blue</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>交换红色和蓝色</translation>
    </message>
    <message>
        <source>Swap U and V</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>交换 U 和 V</translation>
    </message>
    <message>
        <source>Swap luma and chroma</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>交换亮度和色度</translation>
    </message>
    <message>
        <source>Play with kernel debug</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>开启内核调试并播放</translation>
    </message>
    <message>
        <source>Connect a pipeline…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>连接管线…</translation>
    </message>
    <message>
        <source>Open a board over ssh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>通过 ssh 打开开发板</translation>
    </message>
    <message>
        <source>Open a board over ss&amp;h…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>通过 ssh 打开开发板(&amp;H)…</translation>
    </message>
    <message>
        <source>Remote board</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>远程开发板</translation>
    </message>
    <message>
        <source>&amp;Connect a pipeline…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>连接管线(&amp;C)…</translation>
    </message>
    <message>
        <source>Play or &amp;stop</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>播放或停止(&amp;S)</translation>
    </message>
    <message>
        <source>Connect pipeline</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>连接管线</translation>
    </message>
    <message>
        <source>&amp;Enlarge the preview</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>放大预览(&amp;E)</translation>
    </message>
    <message>
        <source>Pre&amp;view</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>预览(&amp;V)</translation>
    </message>
    <message>
        <source>Connect and play</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>连接并播放</translation>
    </message>
    <message>
        <source>The demo has no kernel, and so no log.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>演示设备没有内核，因此没有日志。</translation>
    </message>
    <message>
        <source>%1 has %2 open.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 已打开 %2。</translation>
    </message>
    <message>
        <source>%1 has claimed the whole device.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 已独占整个设备。</translation>
    </message>
    <message>
        <source>No user of the node can be seen. It may be another user&apos;s program, or the driver may share the hardware with another stream.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>看不到该节点的使用者。可能是其他用户的程序，也可能是驱动与另一个流共用硬件。</translation>
    </message>
    <message>
        <source>A chip did not answer. Check the sensor&apos;s power, clock, reset line, I²C address and cable.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>有芯片未应答。请检查传感器的供电、时钟、复位线、I²C 地址和线缆。</translation>
    </message>
    <message>
        <source>There is not enough memory or bandwidth for frames of this size. Try a smaller format, or reserve more contiguous memory with cma= on the kernel&apos;s command line.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>内存或带宽不足以处理此尺寸的帧。请尝试更小的格式，或在内核命令行中用 cma= 预留更多连续内存。</translation>
    </message>
    <message>
        <source>The driver has a rule that check does not know. The kernel&apos;s log may name it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>驱动有一条 check 不了解的规则。内核日志中可能会指出该规则。</translation>
    </message>
    <message>
        <source>A metadata node usually delivers only while a picture node of its pipeline streams.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>元数据节点通常只在其管线中的图像节点进行流传输时才输出数据。</translation>
    </message>
    <message>
        <source>The pictures come from memory, and no program feeds %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>图像来自内存，但没有程序向 %1 送入数据。</translation>
    </message>
    <message>
        <source>%1 detects no signal at its input.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 在其输入端未检测到信号。</translation>
    </message>
    <message>
        <source>The signal at the input of %1 may be missing, or of another standard.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 输入端的信号可能缺失，或属于其他制式。</translation>
    </message>
    <message>
        <source>The receiver does not lock on to the sensor. Compare the link frequency, the number and order of the lanes and the clock mode in the device tree with the sensor&apos;s.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>接收器无法锁定传感器的信号。请核对设备树中的链路频率、Lane 的数量和顺序以及时钟模式是否与传感器一致。</translation>
    </message>
    <message>
        <source>The sensor sends nothing. Check its cable, power and clock, and whether it waits for a trigger.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>传感器未发送任何数据。请检查其线缆、供电和时钟，以及它是否在等待触发。</translation>
    </message>
    <message>
        <source>The sensor sends another size, data type or virtual channel than the receiver expects.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>传感器发送的尺寸、数据类型或虚拟通道与接收器预期的不同。</translation>
    </message>
    <message>
        <source>A frame takes longer than the timeout, as with a long exposure, or the driver gets no interrupt.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>一帧的耗时超过了超时时间（例如长曝光），或驱动未收到中断。</translation>
    </message>
    <message>
        <source>The link is unreliable or too fast for the receiver. Check the cable and the link frequency, and try a smaller size or a lower frame rate.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>链路不可靠，或速率超出接收器的能力。请检查线缆和链路频率，并尝试更小的尺寸或更低的帧率。</translation>
    </message>
    <message>
        <source>Try the test pattern of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>尝试 %1 的测试图案</translation>
    </message>
    <message>
        <source>Only root may read the kernel&apos;s log here. Run as root, or allow it with &quot;sysctl kernel.dmesg_restrict=0&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此处只有 root 才能读取内核日志。请以 root 身份运行，或用“sysctl kernel.dmesg_restrict=0”允许读取。</translation>
    </message>
    <message>
        <source>/dev/kmsg cannot be read: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法读取 /dev/kmsg：%1。</translation>
    </message>
    <message>
        <source>The frame is not a whole JPEG picture.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>该帧不是完整的 JPEG 图像。</translation>
    </message>
    <message>
        <source>The JPEG picture has %1×%2 pixels, which is more than the node&apos;s format.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>JPEG 图像为 %1×%2 像素，超出了节点的格式。</translation>
    </message>
    <message>
        <source>This node delivers metadata, which has no picture.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此节点输出的是元数据，没有图像。</translation>
    </message>
    <message>
        <source>The pixel format %1 cannot be shown, but its raw bytes can be saved.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法显示像素格式 %1，但可以保存其原始字节。</translation>
    </message>
    <message>
        <source>A picture of %1×%2 pixels cannot be shown.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法显示 %1×%2 像素的图像。</translation>
    </message>
    <message>
        <source>The driver gives %1 bytes per line, but a line of %2 pixels of %3 takes %4.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>驱动给出的每行字节数为 %1，但一行 %2 个 %3 像素需要 %4 字节。</translation>
    </message>
    <message>
        <source>v4l2-ctl ended on the board. Its last line for %1 was: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>开发板上的 v4l2-ctl 已退出。它针对 %1 输出的最后一行是：%2</translation>
    </message>
    <message>
        <source>The kernel&apos;s log cannot be read: the board has no dmesg or no tail.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法读取内核日志：开发板上缺少 dmesg 或 tail。</translation>
    </message>
    <message>
        <source>The kernel&apos;s log cannot be read: log in as root. The board answered: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法读取内核日志：请以 root 身份登录。开发板的应答：%1</translation>
    </message>
    <message>
        <source>The connection ended before the kernel&apos;s log could be read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>尚未读到内核日志，连接就已断开。</translation>
    </message>
    <message>
        <source>%1 did not open a second session on the connection. Its ssh server must allow two.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 未在该连接上打开第二个会话。其 ssh 服务器必须允许两个会话。</translation>
    </message>
    <message>
        <source>%1 is busy: %2 gave %3 (%4).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 正忙：%2 返回 %3（%4）。</translation>
    </message>
    <message>
        <source>%1 refused to stream: %2 gave %3 (%4).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 拒绝进行流传输：%2 返回 %3（%4）。</translation>
    </message>
    <message>
        <source>The stream on %1 failed: %2 gave %3 (%4).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 上的流已中断：%2 返回 %3（%4）。</translation>
    </message>
    <message>
        <source>The driver waits until %1 streams too. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>驱动会等到 %1 也开始流传输。%2</translation>
    </message>
    <message numerus="yes">
        <source>%n frame(s)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n 帧</numerusform>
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
        <translation>丢失 %1 帧</translation>
    </message>
    <message>
        <source>%1 flagged as damaged</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 帧被标记为损坏</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 帧不完整</translation>
    </message>
    <message>
        <source>%1 skipped in transfer</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>传到本机途中跳过 %1 帧</translation>
    </message>
    <message>
        <source>The kernel&apos;s debug messages cannot be turned on: that takes CONFIG_DYNAMIC_DEBUG, and before Linux 5.7 a mounted debugfs.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法开启内核调试消息：这需要 CONFIG_DYNAMIC_DEBUG，在 Linux 5.7 之前还需要已挂载的 debugfs。</translation>
    </message>
    <message>
        <source>The kernel&apos;s debug messages cannot be turned on: only root may do that.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法开启内核调试消息：只有 root 才能开启。</translation>
    </message>
    <message>
        <source>The kernel&apos;s debug messages cannot be turned on: the board has no grep.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法开启内核调试消息：开发板上没有 grep。</translation>
    </message>
    <message>
        <source>%1 started, but no frame came within %2 s.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 已启动，但 %2 秒内未收到任何帧。</translation>
    </message>
    <message>
        <source>%1 was stopped before the first frame.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 在第一帧到达之前被停止。</translation>
    </message>
    <message>
        <source>%1 delivered frames, and then none for %2 s.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 输出了一些帧，随后 %2 秒内再无输出。</translation>
    </message>
    <message>
        <source>The driver of %1 flagged every frame as damaged.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的驱动将每一帧都标记为损坏。</translation>
    </message>
    <message>
        <source>%1 delivers frames.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 能够输出帧。</translation>
    </message>
    <message>
        <source>%1 has no v4l2-ctl, which a stream needs. Install v4l-utils there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 上没有流传输所需的 v4l2-ctl。请在其上安装 v4l-utils。</translation>
    </message>
    <message>
        <source>%1 has to stream metadata, but v4l2-ctl starts only its queue for pictures. Run qmediactl on the board itself.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 必须传输元数据，但 v4l2-ctl 只会启动其图像队列。请直接在开发板上运行 qmediactl。</translation>
    </message>
    <message>
        <source>A dump or a snapshot cannot stream. Open the device itself, or the demo.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>转储或快照无法进行流传输。请打开设备本身或演示设备。</translation>
    </message>
    <message>
        <source>%1 is not a capture node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 不是采集节点。</translation>
    </message>
    <message>
        <source>%1 cannot lock on to its signal (%2). Check the cable, and let the source settle.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 无法锁定信号（%2）。请检查线缆，并等待信号源稳定。</translation>
    </message>
    <message>
        <source>The signal at %1 is beyond what it can take (%2). Set the source to another mode.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 处的信号超出其支持范围（%2）。请将信号源设为其他模式。</translation>
    </message>
    <message>
        <source>%1 has no signal (%2). Check the cable and the source; an HDMI source sends nothing until the receiver has an EDID.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 没有信号（%2）。请检查线缆和信号源；在接收器有 EDID 之前，HDMI 信号源不会发送任何内容。</translation>
    </message>
    <message>
        <source>%1 detects %2, but is set to %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 检测到 %2，但当前设置为 %3。</translation>
    </message>
    <message>
        <source>%1 has no device node, so its format cannot be read or set. Sub-device nodes appear only once every device that the receiver waits for has probed, and only in a kernel with CONFIG_VIDEO_V4L2_SUBDEV_API.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 没有设备节点，因此无法读取或设置其格式。只有在接收器等待的所有设备都完成探测，且内核启用了 CONFIG_VIDEO_V4L2_SUBDEV_API 时，子设备节点才会出现。</translation>
    </message>
    <message>
        <source>%1 needs frame descriptors from its sensor, and STREAMON gives ENOTTY without them. No ioctl shows whether a driver has them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 需要传感器提供帧描述符，否则 STREAMON 会返回 ENOTTY。没有 ioctl 能显示驱动是否提供帧描述符。</translation>
    </message>
    <message>
        <source>%1 needs a pixel-rate control on %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 需要 %2 提供像素速率控制项。</translation>
    </message>
    <message>
        <source>%1 has no pixel-rate control, which %2 needs to set up its lanes. Only the source&apos;s driver can add one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 没有像素速率控制项，而 %2 需要它来配置 Lane。只有源端的驱动才能添加该控制项。</translation>
    </message>
    <message>
        <source>The graph has no sensor and no link, so a driver did not bind.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>拓扑图中没有传感器也没有链接，说明有驱动未绑定。</translation>
    </message>
    <message>
        <source>The graph has no sensor, so its driver did not bind.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>拓扑图中没有传感器，说明其驱动未绑定。</translation>
    </message>
    <message>
        <source>Look at its endpoints in the device tree or ACPI tables, at the kernel&apos;s log, and for a deferred probe in /sys/kernel/debug/devices_deferred.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>请查看设备树或 ACPI 表中它的端点和内核日志，并在 /sys/kernel/debug/devices_deferred 中查找被推迟的探测。</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2. Run as root, or join the group of the node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法打开 %1：%2。请以 root 身份运行，或加入该节点所属的组。</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2. On many drivers that powers its pipeline up, so look in the kernel&apos;s log for the entity that failed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法打开 %1：%2。在许多驱动中，打开节点会使其管线上电，因此请在内核日志中查找出错的实体。</translation>
    </message>
    <message>
        <source>The format of the idle node %1 does not fit its pad. On some drivers that stops the other nodes too.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>空闲节点 %1 的格式与其 Pad 不匹配。在某些驱动中，这也会使其他节点无法工作。</translation>
    </message>
    <message>
        <source>The routes of %1 are hidden, and its formats do not show which input leads to %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的路由不可见，且从其格式看不出哪个输入通往 %2。</translation>
    </message>
    <message>
        <source>%1 starts whatever the state of its pipeline, and gets buffers only while pictures flow.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无论管线状态如何，%1 都能启动，但只有在图像传输时才会收到缓冲区。</translation>
    </message>
    <message>
        <source>If %1 is generating a test pattern, that is no obstacle.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>如果 %1 正在生成测试图案，则这不构成障碍。</translation>
    </message>
    <message>
        <source>That is EPIPE under the kernel&apos;s default rule, which most drivers use.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>按照大多数驱动采用的内核默认规则，这会导致 EPIPE。</translation>
    </message>
    <message>
        <source>The driver refuses this link, probably because %1 is enabled.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>驱动拒绝此链接，很可能是因为 %1 已启用。</translation>
    </message>
    <message>
        <source>The driver refuses this link while %1 is enabled.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 处于启用状态时，驱动会拒绝此链接。</translation>
    </message>
    <message>
        <source>The driver is busy, perhaps with another pipeline. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>驱动正忙，可能在处理另一条管线。%1</translation>
    </message>
    <message>
        <source>The driver is busy, although nothing streams. A program may have buffers allocated, or the driver has a rule of its own.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>虽然没有流传输，驱动却正忙。可能有程序已分配缓冲区，或驱动有自己的规则。</translation>
    </message>
    <message>
        <source>The device is busy: a pipeline seems to be streaming, on a video node that cannot be asked.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备正忙：似乎有管线正在某个无法查询的视频节点上进行流传输。</translation>
    </message>
    <message>
        <source>the pixel format %1 is %2, but the bus code %3 is %4, which needs %5</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>像素格式 %1 是 %2，但总线码 %3 是 %4，需要 %5</translation>
    </message>
    <message>
        <source>the node&apos;s format was never set, so its scaler would be given the size 0×0</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>节点的格式从未设置过，因此其缩放器得到的尺寸将是 0×0</translation>
    </message>
    <message>
        <source>for each field</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>（每场）</translation>
    </message>
    <message>
        <source>It is not known whether %1 can turn %2 into %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法确定 %1 能否将 %2 转换为 %3。</translation>
    </message>
    <message>
        <source>Each program sets its own format on %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>每个程序都会在 %1 上设置自己的格式。</translation>
    </message>
    <message>
        <source>%1 keeps its crop, %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 保留其 Crop：%2。</translation>
    </message>
    <message>
        <source>%1 has no picture size. A video receiver needs a signal; for another source, ask for a size.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 没有图像尺寸。视频接收器需要有信号；对于其他源端，请指定尺寸。</translation>
    </message>
    <message>
        <source>%1 does not take %2 from %3. It would take %4.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 不接受来自 %3 的 %2。它可以接受 %4。</translation>
    </message>
    <message>
        <source>%1 does not give %2. It would give %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 不能输出 %2。它可以输出 %3。</translation>
    </message>
    <message>
        <source>%1 gives %2, and nothing on the path scales to %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 输出 %2，而路径上没有实体能将其缩放到 %3。</translation>
    </message>
    <message>
        <source>%1 leads to pad %2, not to pad %3. Its routes are hidden, so they cannot be changed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 通往 Pad %2，而不是 Pad %3。其路由不可见，因此无法更改。</translation>
    </message>
    <message>
        <source>%1 cannot store %2 from %3 as %4. It would take %5.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 无法将来自 %3 的 %2 存储为 %4。它可以接受 %5。</translation>
    </message>
    <message>
        <source>%1 has no pixel format for %2 from %3. It has %4.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 没有适用于来自 %3 的 %2 的像素格式。现有格式：%4。</translation>
    </message>
    <message>
        <source>That node takes metadata, and no route brings it any from this source.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>该节点接收元数据，但没有路由从此源端向它传送元数据。</translation>
    </message>
    <message>
        <source>The routes of %1 are hidden, so they cannot be changed, and its formats show that they lead elsewhere.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的路由不可见，因此无法更改，而其格式表明这些路由通往别处。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the size of a picture, such as 1920x1080.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”不是有效的图像尺寸（例如 1920x1080）。</translation>
    </message>
    <message>
        <source>No format was found that the whole pipeline takes, after many tries.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>多次尝试后，仍未找到整条管线都接受的格式。</translation>
    </message>
    <message>
        <source>The earlier steps were rolled back, except that a pad cannot return to having no format: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>先前的步骤已回滚，但 Pad 无法恢复到没有格式的状态：%1。</translation>
    </message>
    <message>
        <source>The earlier steps were rolled back, and the driver filled in a field order or colorimetry that had been left open.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>先前的步骤已回滚，驱动补全了原先未指定的场序或色度参数。</translation>
    </message>
    <message>
        <source>%1 has no control %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 没有控制项 %2。</translation>
    </message>
    <message>
        <source>%1 can only be read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 只能读取。</translation>
    </message>
    <message>
        <source>%1 cannot be changed while streaming.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>驱动在流传输期间会锁定 %1。</translation>
    </message>
    <message>
        <source>This source does not have the controls of %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此来源不含 %1 的控制项。</translation>
    </message>
    <message>
        <source>A stream over ssh needs a temporary folder on this machine, and none can be made.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>通过 ssh 进行流传输需要本机上的临时文件夹，但无法创建。</translation>
    </message>
    <message>
        <source>The controls of %1 cannot be read. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法读取 %1 的控制项。%2</translation>
    </message>
    <message>
        <source>Set %1 of %2 to %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>将 %2 的 %1 设为 %3</translation>
    </message>
    <message>
        <source>Blocks in any order</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>顺序任意的模块</translation>
    </message>
    <message numerus="yes">
        <source>%n idle entity(s) in groups</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n 个空闲实体已归入组</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n idle link(s) in bundles</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n 条空闲链接已归入链接束</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 takes a text of %2 to %3 bytes, not “%4”.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 接受 %2 到 %3 字节的文本，而不是“%4”。</translation>
    </message>
    <message>
        <source>%1 has no item “%2”. It takes: %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 没有选项“%2”。可选值：%3。</translation>
    </message>
    <message>
        <source>This source does not have the controls of %1, so they are left out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此来源不含 %1 的控制项，因此已略过。</translation>
    </message>
    <message>
        <source>v4l2-ctl cannot set the size of a metadata format.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>v4l2-ctl 无法设置元数据格式的尺寸。</translation>
    </message>
    <message>
        <source>v4l2-ctl cannot set a text with a comma, a quote or a line break.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>v4l2-ctl 无法设置含有逗号、引号或换行的文本。</translation>
    </message>
    <message>
        <source>Line %1 starts a pad beyond those that its entity declares, so the pad is left out: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>第 %1 行的 Pad 超出了其实体声明的数量，已略过该 Pad：%2</translation>
    </message>
    <message>
        <source>%1 needs the route %2, but routes cannot be set here.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 需要路由 %2，但此处无法设置路由。</translation>
    </message>
    <message>
        <source>%1 shows no routes here, so its routes are neither set nor checked.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 在此处未显示路由，因此既不设置也不检查其路由。</translation>
    </message>
    <message>
        <source>%1 captures or displays, so this line is skipped, with any format or control that it sets.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 用于采集或显示，因此跳过此行及其设置的所有格式和控制项。</translation>
    </message>
    <message>
        <source>%1 Run such a script on the board, and then take a snapshot with “qmediactl export”.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 请在开发板上运行此类脚本，然后用“qmediactl export”生成快照。</translation>
    </message>
    <message>
        <source>A quote or bracket is not closed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>引号或括号未闭合。</translation>
    </message>
    <message>
        <source>“%1” is not among the options of %2 that set links, routes, formats and controls.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”不是 %2 中用于设置链接、路由、格式和控制项的选项。</translation>
    </message>
    <message>
        <source>The flags of a rectangle are left out, so the driver may round it either way.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已略过矩形的标志，因此驱动可能向上或向下取整。</translation>
    </message>
    <message>
        <source>Capturing is skipped: the --stream options of v4l2-ctl are not applied.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已跳过采集：不会应用 v4l2-ctl 的 --stream 选项。</translation>
    </message>
    <message>
        <source>The value does not fit the type of the control.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>该值与控制项的类型不符。</translation>
    </message>
    <message>
        <source>Run dmesg to see the kernel&apos;s log.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>请运行 dmesg 查看内核日志。</translation>
    </message>
    <message>
        <source>The driver of %1 does not answer: it hangs, or it has crashed. The node may stay busy until a reboot.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的驱动没有响应：它已挂起或崩溃。该节点可能在重启前一直处于占用状态。</translation>
    </message>
    <message>
        <source>%1 gets the frame&apos;s raw bytes. Only a name that ends in .png gives a picture.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 将写入该帧的原始字节。只有以 .png 结尾的文件名才会得到图片。</translation>
    </message>
    <message>
        <source>In a pixel format, case counts: %1 has no %2, but it has %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>像素格式区分大小写：%1 没有 %2，但有 %3。</translation>
    </message>
    <message>
        <source>Data flows the other way, so name the source first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>图像的流向相反，请先给出源。</translation>
    </message>
    <message>
        <source>Leaving at once. Still to be put back:</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>立即退出。仍需恢复：</translation>
    </message>
    <message>
        <source>Stopping, and rolling back. Press Ctrl+C again to leave at once.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>正在停止并回滚。再按一次 Ctrl+C 可立即退出。</translation>
    </message>
    <message>
        <source>Connect anyway</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>仍然连接</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已停止</translation>
    </message>
    <message>
        <source>The set-up has changed since this try.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此次尝试之后，配置已更改。</translation>
    </message>
    <message>
        <source>Try again</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>重试</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>取消</translation>
    </message>
    <message>
        <source>Stop this change, and roll it back</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>停止此更改并回滚</translation>
    </message>
    <message>
        <source>%1 has no pixel format %2. It has %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 没有像素格式 %2。可用的有：%3。</translation>
    </message>
    <message>
        <source>Going on takes steps that were not shown: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>继续需要执行未曾显示的步骤：%1。</translation>
    </message>
    <message>
        <source>The path that was shown does not work. %1 %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>所显示的路径不可用。%1 %2</translation>
    </message>
    <message>
        <source>The device has changed, and no longer has this problem.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备已更改，不再存在此问题。</translation>
    </message>
    <message>
        <source>Rolling back: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>正在回滚：%1</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>第 %1 步：%2</translation>
    </message>
    <message>
        <source>Step %1 of %2: %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>第 %1 步（共 %2 步）：%3</translation>
    </message>
    <message>
        <source>The earlier steps were rolled back. What changed meanwhile in other pipelines was left alone.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>之前的步骤已回滚。其间其他管线中发生的更改保持不变。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>device %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备 %1</translation>
    </message>
    <message>
        <source>%1, a pattern generator on %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1，%2 上的图案发生器</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%2 上的 %1</translation>
    </message>
    <message>
        <source>Feeds no node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未向任何节点送入数据。</translation>
    </message>
    <message>
        <source>Feeds %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>向 %1 送入数据。</translation>
    </message>
    <message>
        <source>Can reach no node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法到达任何节点。</translation>
    </message>
    <message>
        <source>Can reach %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>可以到达 %1。</translation>
    </message>
    <message>
        <source>%1 at %2 fps</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1，%2 fps</translation>
    </message>
    <message>
        <source>%1 is at %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 位于 %2。</translation>
    </message>
    <message>
        <source>%1 can reach no node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 无法到达任何节点。</translation>
    </message>
    <message>
        <source>%1 can reach %2:</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 可以到达 %2：</translation>
    </message>
    <message>
        <source>On device %1: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>在设备 %1 上：%2</translation>
    </message>
    <message>
        <source>The source has no camera. &quot;qmediactl check&quot; says whether a driver did not bind.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>该来源没有摄像头。“qmediactl check”会说明是否有驱动未绑定。</translation>
    </message>
    <message>
        <source>-o - takes the frame of one node only. Give a file&apos;s name.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>-o - 只能输出一个节点的帧。请指定文件名。</translation>
    </message>
    <message>
        <source>Timestamps against %1: %2 ms</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>时间戳相对于 %1：%2 ms</translation>
    </message>
    <message>
        <source>No camera reaches %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有摄像头能到达 %1。</translation>
    </message>
    <message>
        <source>The commands above mend this too.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>上面的命令也会修复此问题。</translation>
    </message>
    <message>
        <source>List the cameras, their modes, and the nodes that they reach.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>列出摄像头、其模式及其可到达的节点。</translation>
    </message>
    <message>
        <source>Set up every camera, one camera, or one path.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设置所有摄像头、一个摄像头或一条路径。</translation>
    </message>
    <message>
        <source>Stream video nodes briefly, and say what came.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>让视频节点短暂出流，并报告收到的内容。</translation>
    </message>
    <message>
        <source>--only unlinks the other nodes of this camera.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--only 会断开此摄像头的其他节点。</translation>
    </message>
    <message>
        <source>%1 is left out. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已略过 %1。%2</translation>
    </message>
    <message>
        <source>%1 goes to %2: %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 连接到 %2：%3</translation>
    </message>
    <message>
        <source>--path needs FROM and TO.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--path 需要 FROM 和 TO。</translation>
    </message>
    <message>
        <source>%1 is not a camera, so name the node as well.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 不是摄像头，请同时指定节点。</translation>
    </message>
    <message>
        <source>No camera is ready.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有就绪的摄像头。</translation>
    </message>
    <message>
        <source>The size that FROM sends.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>FROM 发送的尺寸。</translation>
    </message>
    <message>
        <source>The frame rate of FROM.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>FROM 的帧率。</translation>
    </message>
    <message>
        <source>Unlink the camera&apos;s other nodes, if the driver would wait for them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>如果驱动会等待该摄像头的其他节点，则断开它们。</translation>
    </message>
    <message>
        <source>Unlink the nodes that the driver would wait for</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>断开驱动会等待的节点</translation>
    </message>
    <message>
        <source>The driver waits for parameters on %1, and empty ones may not do. Let a program such as libcamera run the stream, or route around the ISP.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>驱动在等待 %1 上的参数，空参数可能不够。请让 libcamera 之类的程序运行该流，或绕过 ISP。</translation>
    </message>
    <message>
        <source>The driver waits for %1, which nothing feeds. Disable its link, or connect a source to it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>驱动在等待 %1，但没有数据送入该节点。请禁用它的链接，或为它连接一个源端。</translation>
    </message>
    <message>
        <source>The driver waits for %1, which did not stream. Set that node up too, or disable its link.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>驱动在等待 %1，但该节点没有出流。请同时设置该节点，或禁用它的链接。</translation>
    </message>
    <message>
        <source>%1 is named twice.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 被指定了两次。</translation>
    </message>
    <message>
        <source>%1 carries virtual channel %2, and most sensors send only channel 0, which is on pad 1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 承载虚拟通道 %2，而多数传感器只发送通道 0，该通道位于 pad 1。</translation>
    </message>
    <message>
        <source>%1 borrows the next pipe for a picture wider than %2 pixels, so the two cannot stream together.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>图像宽度超过 %2 像素时，%1 会借用下一个通道，因此两者无法同时出流。</translation>
    </message>
    <message>
        <source>%1 must be connected and has no link. It has a format, so a hidden route starts there, and the node that this leads to cannot stream.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 必须连接，但没有链接。它有格式，说明有一条隐藏路由从此处开始，该路由通向的节点无法出流。</translation>
    </message>
    <message>
        <source>This driver waits for every linked node: no frame comes until %1 all stream.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此驱动会等待每个已链接的节点：在 %1 全部出流之前不会有帧。</translation>
    </message>
    <message>
        <source>%1 needs parameters for each frame, which takes a program such as libcamera.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的每一帧都需要参数，这需要 libcamera 之类的程序。</translation>
    </message>
    <message>
        <source>%1 has no route and no format, so it sends nothing to %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 既没有路由也没有格式，因此不会向 %2 发送任何数据。</translation>
    </message>
    <message>
        <source>Set the routes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设置路由</translation>
    </message>
    <message>
        <source>The driver does not take so many routes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>驱动不接受这么多路由。</translation>
    </message>
    <message>
        <source>The driver does not allow these routes together.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>驱动不允许同时使用这些路由。</translation>
    </message>
    <message>
        <source>%1 would no longer reach %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 将无法再到达 %2。</translation>
    </message>
    <message>
        <source>No route leads from it to a video node, and the routes are hidden, so they cannot be changed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有从它通向视频节点的路由，且路由被隐藏，无法更改。</translation>
    </message>
    <message>
        <source>No path leads from it to a video node.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有从它通向视频节点的路径。</translation>
    </message>
    <message>
        <source>Each of its paths needs a node or a link that is in use, such as by %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>它的每条路径都需要已被占用的节点或链接，例如被 %1 占用。</translation>
    </message>
    <message>
        <source>%1 stays set up. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 保持已设置状态。%2</translation>
    </message>
    <message>
        <source>The steps for %1 were undone.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已撤销针对 %1 的步骤。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a frame rate, such as 30 or 29.97.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”不是帧率，帧率形如 30 或 29.97。</translation>
    </message>
    <message>
        <source>%1 would distort %2 to %3, and nothing on the path can crop it first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 会把 %2 拉伸为 %3，而路径上没有任何实体能先行裁剪。</translation>
    </message>
    <message>
        <source>%1 no longer reaches %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 不再到达 %2。</translation>
    </message>
    <message>
        <source>%1 cannot keep its size, and gets %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 无法保持原尺寸，改为 %2。</translation>
    </message>
    <message>
        <source>%1 is cropped to %2, so that the picture is not distorted.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 被裁剪为 %2，以免图像变形。</translation>
    </message>
    <message>
        <source>%1 is cropped to %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 被裁剪为 %2。</translation>
    </message>
    <message>
        <source>It can reach %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>它可以到达 %1。</translation>
    </message>
    <message>
        <source>%1 does not give %2 frames a second at %3. The nearest is %4.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 在 %3 下无法提供每秒 %2 帧。最接近的是 %4。</translation>
    </message>
    <message>
        <source>%1 shows neither a frame interval nor a vertical blanking that sets its rate.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 既没有帧间隔，也没有可用于设置帧率的垂直消隐。</translation>
    </message>
    <message>
        <source>Route %1 to pad %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>将 %1 路由到 Pad %2</translation>
    </message>
    <message>
        <source>Click for the remedy: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>点击以修复：%1</translation>
    </message>
    <message>
        <source>Drag from %1 to a source pad of this card to add a route, or to another card to enable a link</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>从 %1 拖到此卡片的源端 Pad 以添加路由，或拖到另一张卡片以启用链接</translation>
    </message>
    <message>
        <source>Print each change, stream and reload as it happens.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>实时输出每次更改、流传输和驱动重载。</translation>
    </message>
    <message>
        <source>--all-devices is for svg, png and pdf, not for %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--all-devices 适用于 svg、png 和 pdf，不适用于 %1。</translation>
    </message>
    <message>
        <source>--%1 is for one device, so it does not go with --all-devices.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--%1 只针对一个设备，不能与 --all-devices 同用。</translation>
    </message>
    <message>
        <source>No stream runs through %1 to a video node, so that entity alone is highlighted.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有流经过 %1 到达视频节点，因此只突出显示该实体。</translation>
    </message>
    <message>
        <source>Bring out the way of this camera or node within the whole graph.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>在整个图中突出显示此摄像头或节点的通路。</translation>
    </message>
    <message>
        <source>A title above the picture.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>图片上方的标题。</translation>
    </message>
    <message>
        <source>Say what is hidden only on standard error, not under the picture.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>只在标准错误中说明隐藏的内容，不写在图片下方。</translation>
    </message>
    <message>
        <source>Draw all devices of the source in one picture.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>把来源的所有设备画在一张图中。</translation>
    </message>
    <message>
        <source>Watching %1. Ctrl+C ends this.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>正在监视 %1。按 Ctrl+C 结束。</translation>
    </message>
    <message>
        <source>By %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>来自 %1</translation>
    </message>
    <message>
        <source>Nothing ever happens to a file or the demo board. Watch a device of this machine, or a board over ssh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>文件或演示板不会发生任何变化。请监视本机的设备，或通过 ssh 监视开发板。</translation>
    </message>
    <message>
        <source>Over ssh, a changed control shows only when its entity&apos;s format changes or its stream stops.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>通过 ssh 时，控制项的更改要等其实体的格式改变或流停止后才会显示。</translation>
    </message>
    <message>
        <source>Print each event as one line of JSON.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>每个事件输出为一行 JSON。</translation>
    </message>
    <message>
        <source>Highlight the way of</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>突出显示通路</translation>
    </message>
    <message>
        <source>(nothing)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>（无）</translation>
    </message>
    <message>
        <source>Title</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>标题</translation>
    </message>
    <message>
        <source>Say what is hidden</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>说明隐藏的内容</translation>
    </message>
    <message>
        <source>Set up and play all cameras</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设置并播放所有摄像头</translation>
    </message>
    <message>
        <source>Enable the link to the pad that you drop on; within a card, add a route</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>启用到所放 Pad 的链接；在同一卡片内则添加路由</translation>
    </message>
    <message>
        <source>This device has no camera.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此设备没有摄像头。</translation>
    </message>
    <message>
        <source>%1 goes to %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 连接到 %2。</translation>
    </message>
    <message>
        <source>Set up and play</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设置并播放</translation>
    </message>
    <message>
        <source>Set up %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设置 %1</translation>
    </message>
    <message>
        <source>Set up all cameras</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设置所有摄像头</translation>
    </message>
    <message>
        <source>Carry the format downstream</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>将格式传到下游</translation>
    </message>
    <message>
        <source>Carry it upstream</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>传到上游</translation>
    </message>
    <message>
        <source>The formats do not match.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>格式不一致。</translation>
    </message>
    <message>
        <source>By this window</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>来自本窗口</translation>
    </message>
    <message>
        <source>Origin unknown</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>来源未知</translation>
    </message>
    <message>
        <source>From outside</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>来自外部</translation>
    </message>
    <message>
        <source>Refused</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>被拒绝</translation>
    </message>
    <message>
        <source>Restore the set-up from before the reload</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>恢复重载前的配置</translation>
    </message>
    <message>
        <source>The set-up from before the reload cannot be restored. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无法恢复重载前的配置。%1</translation>
    </message>
    <message>
        <source>The device is back, but without the set-up that it had.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备已恢复，但原有配置已丢失。</translation>
    </message>
    <message>
        <source>Restore the set-up</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>恢复配置</translation>
    </message>
    <message>
        <source>The set-up from before the reload is restored.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已恢复重载前的配置。</translation>
    </message>
    <message>
        <source>The set-up from before the reload is restored, with these remarks:</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已恢复重载前的配置，说明如下：</translation>
    </message>
    <message>
        <source>Do so after each reload</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>每次重载后都这样做</translation>
    </message>
    <message>
        <source>camera %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>摄像头 %1</translation>
    </message>
    <message>
        <source>Device %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>设备 %1</translation>
    </message>
    <message numerus="yes">
        <source>%n more warning(s), which qmediactl check lists</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>另有 %n 条警告，可用 qmediactl check 列出</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>停止 %1</translation>
    </message>
    <message>
        <source>Play %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>播放 %1</translation>
    </message>
    <message>
        <source>Camera %1: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>摄像头 %1：%2</translation>
    </message>
    <message>
        <source>No format is known</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>格式未知</translation>
    </message>
    <message>
        <source>%1, %2 fps</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1，%2 fps</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>摄像头</translation>
    </message>
    <message>
        <source>playing</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>正在播放</translation>
    </message>
    <message>
        <source>no frames yet</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>尚无帧</translation>
    </message>
    <message>
        <source>reaches no node</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>到不了任何节点</translation>
    </message>
    <message>
        <source>not connected</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未连接</translation>
    </message>
    <message>
        <source>would fail</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>将会失败</translation>
    </message>
    <message>
        <source>no known obstacle</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有已知障碍</translation>
    </message>
    <message>
        <source>What differs</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>差异项</translation>
    </message>
    <message>
        <source>Now</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>当前</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>恢复…</translation>
    </message>
    <message>
        <source>In %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>在 %1 中</translation>
    </message>
    <message>
        <source>Crop within its bounds</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>边界内的 Crop</translation>
    </message>
    <message>
        <source>Drag the crop within %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>在 %1 范围内拖动 Crop。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a rectangle. Write its left, top, width and height, like 10,10,200,100.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”不是矩形。请写出左、上、宽、高，例如 10,10,200,100。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a frame rate. Write it like 15 or 29.97.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”不是帧率。请写成 15 或 29.97 这样的形式。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a rate, like 15, nor a frame interval, like 1/30.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”既不是帧率（如 15），也不是帧间隔（如 1/30）。</translation>
    </message>
    <message>
        <source>Field and colorimetry</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>场序与色度参数</translation>
    </message>
    <message>
        <source>Camera</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>摄像头</translation>
    </message>
    <message>
        <source>Mode</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>模式</translation>
    </message>
    <message>
        <source>Rate</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>帧率</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>每秒帧数</translation>
    </message>
    <message>
        <source>the mode&apos;s own</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>该模式的默认值</translation>
    </message>
    <message>
        <source>Set %1 to %2 at %3 frames a second</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>将 %1 设为 %2，每秒 %3 帧</translation>
    </message>
    <message>
        <source>Stride</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>行跨度</translation>
    </message>
    <message>
        <source>Buffer size</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>缓冲区大小</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 字节</translation>
    </message>
    <message>
        <source>Carry downstream</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>传到下游</translation>
    </message>
    <message>
        <source>Fit the pipeline to it</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>让管线与之匹配</translation>
    </message>
    <message>
        <source>Apply also sets the formats that depend on this one, in the same undo step.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>应用时会在同一个撤销步骤中一并设置依赖它的格式。</translation>
    </message>
    <message>
        <source>Event</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>事件</translation>
    </message>
    <message>
        <source>Changes, streams and driver reloads appear here, also those of other programs.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>更改、流传输和驱动重载显示在这里，包括其他程序引起的。</translation>
    </message>
    <message>
        <source>Compare with the state before this</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>与此前的状态比较</translation>
    </message>
    <message>
        <source>the state before %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 之前的状态</translation>
    </message>
    <message>
        <source>Compare with the state after this</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>与此后的状态比较</translation>
    </message>
    <message>
        <source>the state at %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 时的状态</translation>
    </message>
    <message>
        <source>unknown</source>
        <comment>bus code</comment>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未知</translation>
    </message>
    <message>
        <source>pad %1: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pad %1：%2</translation>
    </message>
    <message>
        <source>crop %1 at %2,%3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>裁剪 %1，位于 %2,%3</translation>
    </message>
    <message>
        <source>crop %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>裁剪 %1</translation>
    </message>
    <message>
        <source>scaled from %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>缩放自 %1</translation>
    </message>
    <message>
        <source>scaled to %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>缩放至 %1</translation>
    </message>
    <message>
        <source>no crop</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无裁剪</translation>
    </message>
    <message>
        <source>locked</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已锁定</translation>
    </message>
    <message>
        <source>a camera&apos;s stream, with its number</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>摄像头的流及其编号</translation>
    </message>
    <message>
        <source>The stream stays on until you stop it; the kernel&apos;s log is shown then.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>流会一直开启，直到您停止它；届时将显示内核日志。</translation>
    </message>
    <message>
        <source>Possible causes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>可能的原因</translation>
    </message>
    <message>
        <source>%1%</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Nothing feeds %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有数据送入 %1。</translation>
    </message>
    <message>
        <source>One screen pixel for each of the frame&apos;s; drag to pan. Off, the picture is fitted. The wheel zooms.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>每个帧像素对应一个屏幕像素；拖动可平移。关闭时画面自动适配。滚轮可缩放。</translation>
    </message>
    <message>
        <source>Close %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>关闭 %1</translation>
    </message>
    <message>
        <source>No new frames</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有新帧</translation>
    </message>
    <message>
        <source>failed</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>失败</translation>
    </message>
    <message>
        <source>stopped</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已停止</translation>
    </message>
    <message>
        <source>starting…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>正在启动…</translation>
    </message>
    <message>
        <source>on, no frames</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已开启，无帧</translation>
    </message>
    <message>
        <source>No frame yet. The stream stays on until you stop it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>尚无帧。流会一直开启，直到您停止它。</translation>
    </message>
    <message>
        <source>No picture</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>无画面</translation>
    </message>
    <message>
        <source>No media device was found on this computer</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>在此计算机上未找到媒体设备</translation>
    </message>
    <message>
        <source>Raspberry Pi 5</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>树莓派 5</translation>
    </message>
    <message>
        <source>Raspberry Pi 5 with three cameras over FPD-Link</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>经 FPD-Link 连接三个摄像头的树莓派 5</translation>
    </message>
    <message>
        <source>Rockchip ISP1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Rockchip ISP1</translation>
    </message>
    <message>
        <source>NXP i.MX 8 ISI with two cameras</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>带两个摄像头的 NXP i.MX 8 ISI</translation>
    </message>
    <message>
        <source>This build lacks the example &quot;%1&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此版本缺少示例“%1”。</translation>
    </message>
    <message>
        <source>Restore %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>恢复 %1</translation>
    </message>
    <message>
        <source>Restore</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>恢复</translation>
    </message>
    <message>
        <source>(on %1)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>（位于 %1）</translation>
    </message>
    <message>
        <source>Play &amp;all</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>全部播放(&amp;A)</translation>
    </message>
    <message>
        <source>Set up what is missing, and play every camera (Shift+F6)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>补全缺少的设置，并播放每个摄像头 (Shift+F6)</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>示例(&amp;X)</translation>
    </message>
    <message>
        <source>Demo board, with a picture</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>演示板（有画面）</translation>
    </message>
    <message>
        <source>Restore the set-up after each &amp;driver reload</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>每次驱动重载后恢复配置(&amp;D)</translation>
    </message>
    <message>
        <source>Many nodes of this pipeline have formats that are not known or do not fit. On some drivers that stops the other nodes too.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此管线中许多节点的格式未知或不匹配。在某些驱动上，这也会使其他节点无法工作。</translation>
    </message>
    <message>
        <source>What follows %1 takes no such format.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 的下游不接受这种格式。</translation>
    </message>
    <message>
        <source>The rest of the pipeline was left as it is. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>管线的其余部分保持不变。%1</translation>
    </message>
    <message>
        <source>This pipeline has %1 entities, and formats are searched for at most %2. Set it up with a script or a snapshot.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此管线有 %1 个实体，而最多只为 %2 个实体搜索格式。请用脚本或快照进行设置。</translation>
    </message>
    <message>
        <source>The board&apos;s v4l2-ctl is older than 1.18, and cannot pass on frames that have several planes in memory. Choose another pixel format.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>开发板的 v4l2-ctl 早于 1.18，无法传递在内存中有多个平面的帧。请选择其他像素格式。</translation>
    </message>
    <message>
        <source>The board&apos;s v4l2-ctl passes on only the top left %1 of each frame, the size of the compose rectangle. Version 1.24 passes on all of it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>开发板的 v4l2-ctl 只传递每帧左上角的 %1，即 Compose 矩形的大小。1.24 版会传递整帧。</translation>
    </message>
    <message>
        <source>The board&apos;s media-ctl %1 does not show MUST_CONNECT pads, so they are not checked.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>开发板的 media-ctl %1 不显示 MUST_CONNECT Pad，因此未检查它们。</translation>
    </message>
    <message>
        <source>The board&apos;s v4l2-ctl is older than 1.18. It cannot say why a stream is refused, or pass on frames that have several planes in memory.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>开发板的 v4l2-ctl 早于 1.18。它无法说明流被拒绝的原因，也无法传递在内存中有多个平面的帧。</translation>
    </message>
    <message>
        <source>The board&apos;s v4l2-ctl is too old to ask which pixel formats fit a bus code, so the usual ones are assumed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>开发板的 v4l2-ctl 太旧，无法查询哪些像素格式适合某个总线码，因此按常见格式处理。</translation>
    </message>
    <message>
        <source>%1 ended the stream, having heard nothing from here for %2 s: qmediactl was suspended, or the network stalled.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 在 %2 秒内未收到本机的消息，已结束流：qmediactl 曾被挂起，或网络停滞。</translation>
    </message>
    <message>
        <source>The shell on %1 has passed nothing on for %2 s. v4l2-ctl is not waiting for the camera, so the board may be overloaded.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 上的 shell 已有 %2 秒未传递任何内容。v4l2-ctl 并未在等待摄像头，开发板可能过载。</translation>
    </message>
    <message>
        <source>Left out over ssh: %1. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>通过 ssh 时已略过：%1。%2</translation>
    </message>
    <message>
        <source>Set %1 to %2, or to what %3 answers</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>将 %1 设为 %2，或设为 %3 返回的值</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 或 %2</translation>
    </message>
    <message>
        <source>%1 started streaming.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 已开始流传输。</translation>
    </message>
    <message>
        <source>%1 stopped streaming.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 已停止流传输。</translation>
    </message>
    <message>
        <source>%1 can no longer be opened: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 已无法打开：%2。</translation>
    </message>
    <message>
        <source>%1 can be read again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 又可以读取了。</translation>
    </message>
    <message>
        <source>%1 is back: it was plugged in again, or its driver was reloaded.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 已恢复：它被重新插入，或其驱动已重载。</translation>
    </message>
    <message>
        <source>%1 is back.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 已恢复。</translation>
    </message>
    <message>
        <source>Gone from the graph: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已从图中消失：%1。</translation>
    </message>
    <message>
        <source>New in the graph: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>图中新增：%1。</translation>
    </message>
    <message>
        <source>%1 changed from %2 to %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 从 %2 变为 %3。</translation>
    </message>
    <message>
        <source>Write the value of %1 without a leading zero: v4l2-ctl would read “%2” as octal.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>请不要在 %1 的值前加零：v4l2-ctl 会把“%2”当作八进制。</translation>
    </message>
    <message>
        <source>%1 takes a number of 32 bits, and %2 needs more.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 接受 32 位的数，而 %2 超出了范围。</translation>
    </message>
    <message>
        <source>A route leads from a sink pad to a source pad.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>路由从接收端 Pad 通向源端 Pad。</translation>
    </message>
    <message>
        <source>%1 shows no routing table, so no route can be added to it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 未显示路由表，因此无法添加路由。</translation>
    </message>
    <message>
        <source>%1 has a route to pad %2 already, and no further stream arrives there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 已有到 Pad %2 的路由，且没有其他流到达那里。</translation>
    </message>
    <message>
        <source>%1 has a stream already, and its video node takes only one. Choose another pad, or remove that route in the inspector.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 已有一个流，而其视频节点只接受一个。请选择其他 Pad，或在检查器中删除该路由。</translation>
    </message>
    <message>
        <source>The file has the formats of only some video nodes; the others stay as they are.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>文件只包含部分视频节点的格式；其余保持不变。</translation>
    </message>
    <message>
        <source>The file has no commands that could take arguments.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>文件中没有可接受参数的命令。</translation>
    </message>
    <message>
        <source>Graphviz gave up on this DOT graph.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Graphviz 无法处理此 DOT 图。</translation>
    </message>
    <message>
        <source>This DOT graph is damaged. Graphviz says: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此 DOT 图已损坏。Graphviz 报告：%1</translation>
    </message>
    <message>
        <source>This graph is from &quot;media-ctl --print-dot&quot;, which leaves out the driver, formats, routes and the types of entities. &quot;media-ctl -p&quot; has them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>此图来自“media-ctl --print-dot”，其中没有驱动、格式、路由和实体类型。“media-ctl -p”包含这些信息。</translation>
    </message>
    <message numerus="yes">
        <source>%n link(s) left out, for want of a fitting pad.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>因缺少合适的 Pad，已略过 %n 条链接。</numerusform>
        </translation>
    </message>
    <message>
        <source>There is not enough memory for this input.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>内存不足，无法处理此输入。</translation>
    </message>
    <message>
        <source>This is a DOT graph, but not one from &quot;media-ctl --print-dot&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>这是 DOT 图，但并非来自“media-ctl --print-dot”。</translation>
    </message>
    <message>
        <source>its format was only tried</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>其格式只是试探值</translation>
    </message>
    <message>
        <source>commands between it and the dump change the device</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>它与转储之间的命令会更改设备</translation>
    </message>
    <message>
        <source>no command shows which node it is from</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有命令表明它来自哪个节点</translation>
    </message>
    <message>
        <source>the dump has no single entity for %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>转储中没有唯一对应 %1 的实体</translation>
    </message>
    <message>
        <source>it does not hold one whole format that fits &quot;%1&quot;</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>它不包含一个适合“%1”的完整格式</translation>
    </message>
    <message>
        <source>it lists a control twice</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>它把某个控制项列了两次</translation>
    </message>
    <message>
        <source>The output of v4l2-ctl from line %1 on is passed over: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已略过从第 %1 行开始的 v4l2-ctl 输出：%2。</translation>
    </message>
    <message>
        <source>Line %1 comes before the dump, and is passed over: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>第 %1 行位于转储之前，已略过：%2</translation>
    </message>
    <message>
        <source>Line %1 is passed over: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已略过第 %1 行：%2</translation>
    </message>
    <message>
        <source>Lines %1 to %2 are passed over: %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>已略过第 %1 至 %2 行：%3</translation>
    </message>
    <message>
        <source>“%1” is not a bus code. It is a pixel format, for a video node; its bus code is %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>“%1”不是总线码，而是视频节点的像素格式；对应的总线码是 %2。</translation>
    </message>
    <message>
        <source>Without fmt:, media-ctl ignores a field or colorimetry, so it is left out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有 fmt: 时，media-ctl 会忽略场序或色度参数，因此已略过。</translation>
    </message>
    <message>
        <source>“%1” is not read. A script can hold media-ctl and v4l2-ctl lines, variables, loops over literal words and comments.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>不读取“%1”。脚本可以包含 media-ctl 和 v4l2-ctl 命令行、变量、遍历字面单词的循环以及注释。</translation>
    </message>
    <message>
        <source>The script does not use the argument “%1”.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>脚本未使用参数“%1”。</translation>
    </message>
    <message>
        <source>A loop is read only over literal words, not “%1”.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>只读取遍历字面单词的循环，不支持“%1”。</translation>
    </message>
    <message>
        <source>Of all loops, only “for NAME in WORDS; do …; done” is read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>循环中只读取“for NAME in WORDS; do …; done”这一种。</translation>
    </message>
    <message>
        <source>The loop has no words to go over.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>循环没有可遍历的单词。</translation>
    </message>
    <message>
        <source>The loops have more than %1 rounds.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>循环次数超过 %1。</translation>
    </message>
    <message>
        <source>There are not that many arguments to shift. Give them after “--”.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有那么多参数可供 shift。请在“--”之后给出。</translation>
    </message>
    <message>
        <source>The argument $%1 has no value. Give it after “--”, as in “qmediactl apply SOURCE FILE -- ARG”.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>参数 $%1 没有值。请在“--”之后给出，如“qmediactl apply SOURCE FILE -- ARG”。</translation>
    </message>
    <message>
        <source>The loop has no “done”.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>循环缺少“done”。</translation>
    </message>
    <message>
        <source>The variables and loops expand to too much text.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>变量和循环展开后的文本过多。</translation>
    </message>
    <message>
        <source>The dump is read as it was before the commands that follow it from line %1 on. Applying the same text makes those changes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>转储按第 %1 行起的命令执行之前的状态读取。应用同一文本即可执行这些更改。</translation>
    </message>
    <message>
        <source>Refused and passed over, as by media-ctl: %1. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>被拒绝并已略过，与 media-ctl 相同：%1。%2</translation>
    </message>
    <message>
        <source>Another change is under way. Drag the route again when it is done.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>另一项更改正在进行。请在完成后重新拖动路由。</translation>
    </message>
    <message>
        <source>No camera feeds a node. Run connect first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>没有摄像头连到节点。请先运行 connect。</translation>
    </message>
    <message>
        <source>Name a camera or a node with --pipeline: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>请用 --pipeline 指定摄像头或节点：%1。</translation>
    </message>
    <message>
        <source>--%1 is for pictures, and has no effect here.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--%1 用于图片，在此无效。</translation>
    </message>
    <message>
        <source>--lenses is for snapshots and scripts, and has no effect here.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>--lenses 用于快照和脚本，在此无效。</translation>
    </message>
    <message>
        <source>svg, png, pdf, dot, json, sh or commands. Default: the file&apos;s extension.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>svg、png、pdf、dot、json、sh 或 commands。默认：文件的扩展名。</translation>
    </message>
    <message>
        <source>sink</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>接收端</translation>
    </message>
    <message>
        <source>source</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>源端</translation>
    </message>
    <message>
        <source>must connect</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>必须连接</translation>
    </message>
    <message>
        <source>default</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>默认</translation>
    </message>
    <message>
        <source>connector</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>连接器</translation>
    </message>
    <message>
        <source>Play this node instead</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>改为播放此节点</translation>
    </message>
    <message>
        <source>The commands are on the clipboard.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>命令已复制到剪贴板。</translation>
    </message>
    <message>
        <source>Copy the commands</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>复制这些命令</translation>
    </message>
    <message>
        <source>Apply the commands after the dump</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>应用转储之后的命令</translation>
    </message>
    <message>
        <source>Apply the commands…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>应用命令…</translation>
    </message>
    <message>
        <source>%1 Some drivers stream only one node of a pipeline at a time.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 有些驱动一次只能对管线中的一个节点进行流传输。</translation>
    </message>
    <message>
        <source>Before version 1.22, v4l2-ctl cannot give a 64-bit control a negative or large value.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>1.22 版之前的 v4l2-ctl 无法给 64 位控制项设置负值或很大的值。</translation>
    </message>
    <message>
        <source>present</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>存在</translation>
    </message>
    <message>
        <source>not found</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>未找到</translation>
    </message>
    <message>
        <source>%1 is on no way from a source to a capture node. Connect it first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 不在任何从源到采集节点的通路上。请先连接它。</translation>
    </message>
</context>
</TS>
