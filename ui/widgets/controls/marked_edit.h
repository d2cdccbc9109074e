#pragma once

#include <QLineEdit>

#include <optional>
#include <vector>

#include "core/notation/read_bits.h"
#include "ui/render/drawing/drawing.h"

namespace crclab {

/// A line edit that underlines an error, highlights the term under the pointer, and shows only the start of a
/// very long text. Undo goes to the lesson, not to the field.
class MarkedEdit : public QLineEdit {
    Q_OBJECT

public:
    explicit MarkedEdit(FontSpec type = {17, Face::Mono});

    void setValue(const QString& value);
    const QString& value() const { return value_; }
    void setErrorSpan(std::optional<Span> span);
    void setTerms(std::vector<TermSpan> terms);
    void setPointed(std::optional<Target> target);
    bool overflows() const { return fontMetrics().horizontalAdvance(text()) > width() - 8; }
    QRectF boundsOf(Span span) const;

signals:
    void valueEdited(const QString& value);
    void pointed(std::optional<crclab::Target> target);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void replaceValue(const QString& value);

    QString value_;
    bool edited_ = false;  // the text is the user's, not an example's
    bool enteredByClick_ = false;
    std::optional<Span> errorSpan_;
    std::vector<TermSpan> terms_;
    std::optional<Target> pointed_;
};

}  // namespace crclab
