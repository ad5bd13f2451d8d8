<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>qmc::Tr</name>
    <message numerus="yes">
        <source>Click to open this stack of %n idle entity(s)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>Click to open this stack of %n idle entity</numerusform>
            <numerusform>Click to open this stack of %n idle entities</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n idle entity(s)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n idle entity</numerusform>
            <numerusform>%n idle entities</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n change(s), applied as one step that can be undone.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n change, applied as one step that can be undone.</numerusform>
            <numerusform>%n changes, applied as one step that can be undone.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There is no device %1: the source has %n device(s), counted from 0.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>There is no device %1: the source has %n device, counted from 0.</numerusform>
            <numerusform>There is no device %1: the source has %n devices, counted from 0.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n device node(s) cannot be opened, so their formats and streams are not shown. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n device node cannot be opened, so its formats and streams are not shown. %1</numerusform>
            <numerusform>%n device nodes cannot be opened, so their formats and streams are not shown. %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n idle entity(s) in stacks</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n idle entity in stacks</numerusform>
            <numerusform>%n idle entities in stacks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n entity(s) hidden</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n entity hidden</numerusform>
            <numerusform>%n entities hidden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n link(s) hidden</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n link hidden</numerusform>
            <numerusform>%n links hidden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Blocked by %n problem(s)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>Blocked by %n problem</numerusform>
            <numerusform>Blocked by %n problems</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more warning(s) left out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n more warning left out.</numerusform>
            <numerusform>%n more warnings left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Made %n change(s).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>Made %n change.</numerusform>
            <numerusform>Made %n changes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Click to edit this group&apos;s %n link(s) as a matrix</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>Click to edit this group&apos;s %n link as a matrix</numerusform>
            <numerusform>Click to edit this group&apos;s %n links as a matrix</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Click to open this bundle of %n idle link(s)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>Click to open this bundle of %n idle link</numerusform>
            <numerusform>Click to open this bundle of %n idle links</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n link(s) through or past them</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n link through or past them</numerusform>
            <numerusform>%n links through or past them</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n frame(s)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n frame</numerusform>
            <numerusform>%n frames</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n idle entity(s) in groups</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n idle entity in groups</numerusform>
            <numerusform>%n idle entities in groups</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n idle link(s) in bundles</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>
            <numerusform>%n idle link in bundles</numerusform>
            <numerusform>%n idle links in bundles</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more warning(s), which qmediactl check lists</source>
        <translation>
            <numerusform>%n more warning, which qmediactl check lists</numerusform>
            <numerusform>%n more warnings, which qmediactl check lists</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n link(s) left out, for want of a fitting pad.</source>
        <translation>
            <numerusform>%n link left out, for want of a fitting pad.</numerusform>
            <numerusform>%n links left out, for want of a fitting pad.</numerusform>
        </translation>
    </message>
</context>
</TS>
