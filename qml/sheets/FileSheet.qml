pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Andana

Sheet {
    id: root

    required property FileBrowser model

    function openEntry(name: string, isFolder: bool): void {
        if (isFolder) {
            root.model.folder = name;
        } else {
            root.model.choose(name);
        }
    }

    objectName: "files"
    title: model.title
    preferredWidth: 700
    onOpened: {
        nameBox.forceActiveFocus();
        nameBox.selectAll();
    }

    Connections {
        target: root.model

        function onChosen(): void {
            root.accept();
        }
    }

    RowLayout {
        Layout.fillHeight: false

        IconButton {
            text: qsTr("Up one folder")
            iconName: "arrow-up"
            onClicked: root.model.folder = ".."
        }

        TextBox {
            Layout.fillWidth: true
            bound: true
            label: qsTr("Folder")
            content: root.model.folder
            onCommitted: words => root.model.folder = words
        }

        IconButton {
            visible: root.model.writes
            text: qsTr("Make a folder with the name below")
            iconName: "folder-plus"
            onClicked: root.model.makeFolder(nameBox.text)
        }
    }

    RowLayout {
        Layout.preferredHeight: 290

        ScrollList {
            Layout.preferredWidth: 140
            Layout.fillHeight: true
            label: qsTr("Places")
            model: root.model.places
            onTriggered: row => root.model.folder = root.model.places[row].path

            delegate: ListRow {
                required property var modelData

                text: modelData.name
                iconName: modelData.icon
                selected: modelData.path === root.model.folder
                onClicked: root.model.folder = modelData.path
            }
        }

        Rule {
            Layout.fillHeight: true
        }

        ScrollList {
            id: list

            Layout.fillWidth: true
            Layout.fillHeight: true
            label: qsTr("Files")
            model: root.model.entries
            onTriggered: row => root.openEntry(root.model.entries[row].name, root.model.entries[row].isFolder)

            delegate: ListRow {
                id: entry

                required property var modelData

                text: modelData.name
                iconName: modelData.isFolder ? "folder-fill" : "file-earmark"
                selected: nameBox.text === text
                onClicked: {
                    if (!modelData.isFolder || !root.model.writes || root.model.suggestion === "") {
                        nameBox.text = text;
                    }
                }
                onDoubleClicked: {
                    if (nameBox.text === text && modelData.isFolder) {
                        nameBox.text = "";
                    }
                    root.openEntry(modelData.name, modelData.isFolder);
                }

                TextLabel {
                    rightPadding: 8
                    text: entry.modelData.detail
                    font: Theme.small
                    muted: true
                }
            }

            EmptyNote {
                visible: list.count === 0
                iconName: "folder2-open"
                text: qsTr("There is no file of this kind here.")
            }
        }
    }

    TextBox {
        id: nameBox

        objectName: "fileName"
        Layout.fillWidth: true
        content: root.model.suggestion
        placeholderText: qsTr("A name, or a whole path")
        onAccepted: root.model.choose(text)
    }

    TextLabel {
        Layout.fillWidth: true
        visible: text !== ""
        text: root.model.fault
        color: Theme.danger
    }

    buttons: [
        PushButton {
            text: qsTr("Cancel")
            onClicked: root.reject()
        },
        PushButton {
            text: root.model.verb
            primary: true
            onClicked: root.model.choose(nameBox.text)
        }
    ]
}
