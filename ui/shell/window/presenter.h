#pragma once

#include <QMenu>
#include <QPointer>

#include "ui/shell/window/main_window.h"

namespace crclab {

/// Full screen with only the figures and the narration, driven by a clicker.
class Presenter : public QObject {
public:
    /// Adds the presentation commands to `menu`, most of them in a submenu.
    Presenter(MainWindow& window, QMenu* menu);
    ~Presenter() override { delete console_; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addCommands(QMenu* parent);
    void fillScreens(QMenu* menu);
    void setPresenting(bool presenting);

    void setBlank(bool blank);
    QScreen* audienceScreen() const;
    void showOn(QScreen* audience);
    void enterScene();
    /// One press of the clicker: moves a step, or into the neighbouring scene at either end.
    void click(bool forward);

    MainWindow& window_;
    Lesson& lesson_;
    Settings& settings_;
    QList<QAction*> whilePresenting_;
    QWidget* blank_;

    QByteArray geometry_;
    QPointer<QWidget> console_;  // exists only with two displays
};

}  // namespace crclab
