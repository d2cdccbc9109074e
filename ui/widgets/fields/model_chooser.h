#pragma once

#include <QCheckBox>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

#include "core/notation/bit_order.h"
#include "core/standard/model.h"
#include "ui/widgets/controls/number_field.h"

namespace crclab {

/// A searchable catalogue of models, beside the selected model's editable parameters.
class ModelChooser : public QDialog {
    Q_OBJECT

public:
    ModelChooser(const Model& start, const QString& search, QWidget* parent, BitOrder order);

signals:
    /// `text` is the new text for the generator field.
    void chosen(const QString& text);

private:
    QWidget* makeDetails();
    Result<Model> current() const;
    void filter();
    void setParameters(const Model& model);
    void followParameters();
    void choose(bool plain);

    BitOrder order_;
    QLineEdit* search_;
    QLabel* note_;
    QTreeWidget* list_;
    QLabel* title_;
    NumberField* width_;
    QLineEdit* poly_;
    QLineEdit* init_;
    QLineEdit* xorOut_;
    QCheckBox* reflectIn_;
    QCheckBox* reflectOut_;
    QList<QLabel*> facts_;
    QLabel* error_;
    QPushButton* use_;
    QPushButton* plain_;
};

}  // namespace crclab
