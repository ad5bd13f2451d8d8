<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>qmc::Tr</name>
    <message numerus="yes">
        <source>Click to open this bundle of %n disabled link(s)</source>
        <translation>
            <numerusform>Click to open this bundle of %n disabled link</numerusform>
            <numerusform>Click to open this bundle of %n disabled links</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Click to open this stack of %n idle entity(s)</source>
        <translation>
            <numerusform>Click to open this stack of %n idle entity</numerusform>
            <numerusform>Click to open this stack of %n idle entities</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n idle entity(s)</source>
        <translation>
            <numerusform>%n idle entity</numerusform>
            <numerusform>%n idle entities</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n change(s), applied as one step that can be undone.</source>
        <translation>
            <numerusform>%n change, applied as one step that can be undone.</numerusform>
            <numerusform>%n changes, applied as one step that can be undone.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n video node(s) not connected</source>
        <translation>
            <numerusform>%n video node not connected</numerusform>
            <numerusform>%n video nodes not connected</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There is no device %1: the source has %n device(s), counted from 0.</source>
        <translation>
            <numerusform>There is no device %1: the source has %n device, counted from 0.</numerusform>
            <numerusform>There is no device %1: the source has %n devices, counted from 0.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n device node(s) cannot be opened, so their formats and streams are not shown. %1</source>
        <translation>
            <numerusform>%n device node cannot be opened, so its formats and streams are not shown. %1</numerusform>
            <numerusform>%n device nodes cannot be opened, so their formats and streams are not shown. %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n idle entity(s) in stacks</source>
        <translation>
            <numerusform>%n idle entity in stacks</numerusform>
            <numerusform>%n idle entities in stacks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n disabled link(s) in bundles</source>
        <translation>
            <numerusform>%n disabled link in bundles</numerusform>
            <numerusform>%n disabled links in bundles</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n entity(s) hidden</source>
        <translation>
            <numerusform>%n entity hidden</numerusform>
            <numerusform>%n entities hidden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n link(s) hidden</source>
        <translation>
            <numerusform>%n link hidden</numerusform>
            <numerusform>%n links hidden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Blocked by %n problem(s)</source>
        <translation>
            <numerusform>Blocked by %n problem</numerusform>
            <numerusform>Blocked by %n problems</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more warning(s) left out.</source>
        <translation>
            <numerusform>%n more warning left out.</numerusform>
            <numerusform>%n more warnings left out.</numerusform>
        </translation>
    </message>
</context>
</TS>
