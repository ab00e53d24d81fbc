pragma ComponentBehavior: Bound
import QtQuick
import Andana

// The plan and the 3D view, with what floats over them.
Item {
    id: root

    required property Studio studio
    readonly property string views: studio.preferences.views

    // The plan's share of the width in the split view.
    property real share: 0.5

    clip: true

    PlanPane {
        id: plan

        width: root.views === "split" ? Math.round(root.width * root.share) : root.width
        height: root.height
        visible: root.views !== "3d" && !cover.visible
        studio: root.studio
    }

    Loader {
        id: scene

        x: root.views === "split" ? plan.width + 1 : 0
        width: root.width - x
        height: root.height
        visible: root.views !== "plan" && !cover.visible
        onVisibleChanged: load()
        Component.onCompleted: load()

        function load(): void {
            if (visible && status === Loader.Null) {
                setSource("ScenePane.qml", {studio: root.studio});
            }
        }
    }

    Rule {
        x: plan.width
        height: root.height
        visible: root.views === "split"

        MouseArea {
            anchors.fill: parent
            anchors.margins: -3
            cursorShape: Qt.SplitHCursor
            onPositionChanged: mouse => root.share = Math.max(0.2, Math.min(0.8, (plan.width + mouse.x - 3) / root.width))
        }
    }

    LevelPicker {
        id: levels

        x: Theme.margin
        y: Theme.margin
        studio: root.studio
    }

    PersonCard {
        x: Theme.margin
        y: levels.y + levels.height + Theme.gap
        visible: watch.mover !== 0
        watch: root.studio.watch
    }

    StageBanner {
        x: Math.round((root.width - width) / 2)
        y: root.height - height - Theme.margin
        studio: root.studio
    }

    ToolStrip {
        x: Math.round((root.width - width) / 2)
        y: root.height - height - Theme.margin
        visible: root.studio.stage.editing && root.views !== "3d"
        studio: root.studio
    }

    Loader {
        id: cover

        anchors.fill: parent
        visible: status === Loader.Ready
        onLoaded: (item as Item).forceActiveFocus()
    }

    Connections {
        target: root.studio.dialogs

        function onCoverAsked(source: url, model: QtObject): void {
            cover.setSource(source, {model: model});
        }
    }
}
