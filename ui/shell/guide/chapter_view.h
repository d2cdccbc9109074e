#pragma once

#include <QTextBrowser>

namespace crclab {

/// One chapter of the guide in a column that is easy to read, with its figures painted to fit.
class ChapterView : public QTextBrowser {
public:
    ChapterView();

    void present(const QString& markdown);
    /// `section` counts the chapter's headings from 1; 0 is its start.
    void scrollToSection(int section);

protected:
    QVariant loadResource(int type, const QUrl& name) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    double fontScale() const;
    void relayout();

    QString markdown_;
    int column_ = 0;
    bool stale_ = true;
};

}  // namespace crclab
