import QtQuick
import QtQuick.Layouts
import Andana

// It stands aside, so that the row can be seen growing.
Sheet {
    id: root

    required property Repetition model

    title: qsTr("Repeat in a row")
    preferredWidth: 276
    x: parent ? parent.width - width - Theme.margin : 0
    y: 90
    dim: false
    onOpened: copies.forceActiveFocus()
    onAccepted: model.accept()
    onRejected: model.cancel()

    FormRow {
        label: qsTr("Copies")

        NumberBox {
            id: copies

            Layout.fillWidth: true
            label: qsTr("Copies")
            decimals: 0
            from: 1
            to: 200
            value: root.model.copies
            onChanged: number => root.model.copies = number
        }
    }

    FormRow {
        label: qsTr("Spacing")

        NumberBox {
            Layout.fillWidth: true
            label: qsTr("Spacing")
            tip: qsTr("From each one to the next.")
            unit: qsTr("m")
            from: -1000
            to: 1000
            value: root.model.spacing
            onChanged: number => root.model.spacing = number
        }
    }

    FormRow {
        label: qsTr("Direction")

        NumberBox {
            Layout.fillWidth: true
            label: qsTr("Direction")
            tip: qsTr("Counter-clockwise from east.")
            unit: "°"
            step: 15
            value: root.model.heading
            onChanged: number => root.model.heading = number
        }
    }

    buttons: [
        PushButton {
            text: qsTr("Cancel")
            onClicked: root.reject()
        },
        PushButton {
            objectName: "repeatButton"
            text: qsTr("Repeat")
            primary: true
            onClicked: root.accept()
        }
    ]
}
