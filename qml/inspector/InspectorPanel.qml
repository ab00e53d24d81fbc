import QtQuick
import QtQuick.Layouts
import Andana

ScrollPage {
    id: root

    required property Inspector model

    spacing: 4

    RowLayout {
        spacing: 8

        Icon {
            name: root.model.icon
            color: Theme.accent
        }

        Heading {
            Layout.fillWidth: true
            text: root.model.title
        }
    }

    TextLabel {
        Layout.fillWidth: true
        Layout.bottomMargin: 8
        text: root.model.help
        font: Theme.small
        muted: true
        wrapMode: Text.Wrap
    }

    Repeater {
        model: root.model.fields

        PropertyEditor {
            required property PropertyField modelData

            Layout.fillWidth: true
            field: modelData
        }
    }

    Connections {
        target: root.model

        function onChanged(): void {
            root.contentY = 0;
        }
    }
}
