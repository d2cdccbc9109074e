#pragma once

#include <QMenuBar>
#include <QStackedWidget>
#include <QTabBar>
#include <QWidget>

#include "ui/lesson/lesson.h"
#include "ui/pages/page.h"
#include "ui/text/language.h"

namespace crclab {

/// The frame around the pages: their tabs and the menu bar share the top row, to leave the height of a
/// small projector to the figures.
class MainWindow : public QWidget {
    Q_OBJECT

public:
    explicit MainWindow(Lesson& lesson);

    Page* currentPage() const;
    /// Null when there is no page with that key.
    Page* findPage(const QString& key) const;
    void showPage(const QString& key);

signals:
    void languageChosen(const crclab::Language* language);

private:
    QMenu* addMenu(const char* name, const std::function<QString()>& title);
    void addPages(QMenu* viewMenu);

    Lesson& lesson_;
    QTabBar* tabs_;
    QMenuBar* menuBar_;
    QStackedWidget* stack_;
};

}  // namespace crclab
